import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { Catalog, ion } from "../../../codec/index.js";
import { UsageError } from "../../system/usage-error.js";
import { Abandoned } from "../interface/implementation.js";
import type { ProcessOptions } from "../process/options.js";
import {
  eventually,
  expectAllGone,
  recordedPids,
  scratch,
  scripted,
  SCRIPTED_ADAPTER,
} from "../testing/processes.js";
import { connectAdapter } from "./connect-adapter.js";

async function start(faults: string[] = [], options: ProcessOptions = {}) {
  const folder = scratch();
  const env = { PIDS: join(folder, "pids"), MARKER: join(folder, "marker") };
  const warnings: string[] = [];
  const launch = { file: process.execPath, args: [SCRIPTED_ADAPTER, ...faults], env };
  const settings = { jobs: 1, warn: (message: string) => warnings.push(message), ...options };
  const adapter = await connectAdapter(launch, settings)(new Catalog());
  onTestFinished(() => adapter.close!());
  const read = async (text: string) => adapter.read(Buffer.from(text));
  return { adapter, read, readAll: (texts: string[]) => Promise.all(texts.map(read)), warnings, ...env };
}

const numbers = (count: number) => Array.from({ length: count }, (_, index) => String(index));
const ok = (text: string) => ({ status: "ok", values: [ion.int(parseInt(text))] });

describe("a sound adapter", () => {
  it("gives its name and capabilities, with defaults for those it leaves out", async () => {
    const { adapter } = await start();
    expect(adapter).toMatchObject({ name: "scripted", version: "1.0.0" });
    expect(adapter.capabilities).toEqual({
      ionVersions: ["1.0"],
      encodings: ["text"],
      catalog: false,
      unknownSymbols: "none",
      writes: [],
      equality: false,
    });
  });

  it.each([1, 3])("matches each of many calls with its own answer, with %i jobs", async (jobs) => {
    const { readAll, read } = await start([], { jobs });
    expect(await readAll(numbers(2000))).toEqual(numbers(2000).map(ok));
    expect(await read("x")).toEqual({ status: "rejected", message: "not an int: x" });
  });

  it("starts more processes only for waiting calls, and no more than `jobs`", async () => {
    const { read, readAll, PIDS } = await start([], { jobs: 2 });
    await read("slow");
    await read("slow");
    expect(recordedPids(PIDS)).toHaveLength(1);
    const answers = await readAll(Array(16).fill("slow pid"));
    expect(new Set(answers.map((answer) => JSON.stringify(answer))).size).toBe(2);
    expect(recordedPids(PIDS)).toHaveLength(2);
  });

  it("does not charge a request for start-up or for the requests ahead of it", async () => {
    const { readAll, PIDS } = await start(["slow-start"], { timeout: 1200 });
    expect(await readAll(Array(6).fill("1 slow"))).toEqual(Array(6).fill(ok("1")));
    expect(recordedPids(PIDS)).toHaveLength(1);
  });

  it("does not charge a request for time in which the runner was busy", async () => {
    const { read } = await start([], { timeout: 1000 });
    const answer = read("1 slow");
    await new Promise((resolve) => setTimeout(resolve, 50));
    await new Promise(setImmediate);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
    expect(await answer).toEqual(ok("1"));
  });

  it("may write any amount to standard error", async () => {
    const { readAll, warnings, adapter } = await start();
    expect(await readAll(["1 noise", "2 noise", "3"])).toEqual(["1", "2", "3"].map(ok));
    await adapter.close!();
    expect(warnings).toEqual([]);
  });
});

describe("a fault", () => {
  it.each([
    ["crash", /exited with status 3/, "it all went wrong"],
    ["segfault", /killed by SIGSEGV/, undefined],
    ["quit", /exited with status 0/, undefined],
    ["hang", /no reply within 1500 ms \(--timeout\)/, "stuck"],
    ["rubbish", /not a JSON object: "Segmentation fault\?"/, undefined],
    ["half", /ends without a line feed/, undefined],
    ["flood", /over 100000 bytes.*--max-reply-bytes/, undefined],
    ["blanks", /--max-reply-bytes/, undefined],
    ["malformed", /at values\[0\], an int must be a string of digits, but is 1/, undefined],
    ["panic", /^caught a panic$/, "panicked at panic"],
  ])("is an error for its own request alone: %s", async (word, message, stderr) => {
    const { readAll, warnings, adapter } = await start([], { timeout: 1500, maxReplyBytes: 100_000 });
    const answers = await readAll(numbers(100).with(20, word));
    const cause =
      { hang: "timed-out", panic: "error-reply" }[word] ??
      (/crash|segfault|quit|half/.test(word) ? undefined : "bad-reply");
    expect(answers[20]).toEqual({ status: "error", message: expect.stringMatching(message), stderr, cause });
    expect(answers.toSpliced(20, 1)).toEqual(numbers(100).toSpliced(20, 1).map(ok));
    await adapter.close!();
    expect(warnings).toEqual([]);
  });

  it("is found wherever it is, among others, with several jobs", async () => {
    const { readAll } = await start([], { jobs: 3 });
    const culprits = [0, 1, 63, 64, 65, 299];
    const answers = await readAll(
      numbers(300).map((text, index) => (culprits.includes(index) ? "crash" : text)),
    );
    expect(answers.flatMap(({ status }, index) => (status === "ok" ? [] : [index]))).toEqual(culprits);
  });

  it("comes with its own standard error, not its neighbours'", async () => {
    const { readAll } = await start();
    const answers = await readAll(["panic 1", "panic 2", "panic 3"]);
    expect(answers).toMatchObject([1, 2, 3].map((number) => ({ stderr: `panicked at panic ${number}` })));
  });

  it("keeps only the tail of standard error", async () => {
    const { stderr } = (await (await start()).read("noise crash")) as { stderr: string };
    expect(stderr).toMatch(/noise\nit all went wrong$/);
    expect(stderr.length).toBeLessThanOrEqual(4000);
  });

  it.each(["crash_after", "rubbish_after", "repeat_after", "hang_after"])(
    "after a good reply is blamed on no request, and is reported: %s",
    async (word) => {
      const { readAll, read, adapter, warnings } = await start([], { timeout: 1500 });
      const texts = numbers(10).with(0, `0 ${word}`).with(5, `5 ${word}`);
      expect(await readAll(texts)).toEqual(texts.map(ok));
      expect([await read(`1 ${word}`), await read("2")]).toEqual([ok("1"), ok("2")]);
      await adapter.close!();
      expect(warnings).toEqual([expect.stringContaining("failed 3 times")]);
    },
  );

  it("that builds up over many requests loses none of them", async () => {
    const { readAll, adapter, warnings } = await start(["wears-out"]);
    expect(await readAll(numbers(35))).toEqual(numbers(35).map(ok));
    await adapter.close!();
    expect(warnings).toEqual([expect.stringMatching(/no case is blamed.*status 3\n.*\n {2}worn out/)]);
  });
});

describe("starting", () => {
  const echo = (line: string) => `read -r hello; echo '${line}'; sleep 600`;
  const greeting = '"protocol":1,"name":"n","version":"1"';

  it.each([
    ["no-such-program-anywhere", /status 127 \(not found\)/],
    [{ file: "/no/such/program", args: [] }, /ENOENT/],
    [scripted("will-not-start"), /status 3\n.*\n {2}no licence for this/],
    ["cat", /"name" must be a string, but is missing/],
    [echo("Welcome!"), /bad handshake: the line is not a JSON object: "Welcome!"/],
    [echo('{"protocol":2}'), /"protocol" must be 1, but is 2/],
    [echo('{"error":"no catalog"}'), /it says: no catalog/],
    [echo(`{${greeting},"capabilities":{"ionVersions":[1.0]}}`), /"ionVersions" must be one of "1.0", "1.1"/],
    [echo(`{${greeting},"capabilities":{"catalog":"yes"}}`), /"catalog" must be true or false/],
  ])("is refused for %j", async (command, message) => {
    const attempt = connectAdapter(command)(new Catalog());
    await expect(attempt).rejects.toThrow(UsageError);
    await expect(attempt).rejects.toThrow(message);
  });

  it("has a time limit", async () => {
    const attempt = connectAdapter("sleep 600", { startTimeout: 100 })(new Catalog());
    await expect(attempt).rejects.toThrow(/within 100 ms \(--start-timeout\)/);
  });

  it("goes on with one process when a second will not start", async () => {
    const { readAll, warnings } = await start(["starts-once"], { jobs: 2 });
    expect(await readAll(Array(12).fill("1 slow"))).toEqual(Array(12).fill(ok("1")));
    expect(warnings).toEqual([expect.stringContaining("already started")]);
  });

  it("keeps finished answers when the adapter will not start again", async () => {
    const { read } = await start(["starts-once"]);
    const [first, ...unasked] = ["1", "crash", "2"].map(read).map((answer) => answer.catch((error) => error));
    expect(await first).toEqual(ok("1"));
    expect(await Promise.all(unasked)).toEqual([expect.any(Abandoned), expect.any(Abandoned)]);
    await expect(read("3")).rejects.toThrow(/would not start again[^]*already started/);
  });
});

describe("closing", () => {
  it("answers every call and ends a hung adapter with its children", async () => {
    const { adapter, readAll, read, PIDS, MARKER, warnings } = await start(["grandchild"], { timeout: 1e9 });
    const answers = readAll(["hang", ...numbers(200)]);
    await eventually(() => expect(existsSync(MARKER)).toBe(true));
    await adapter.close!();
    expect(new Set([...(await answers), await read("1")].map(({ status }) => status))).toEqual(
      new Set(["error"]),
    );
    expect(warnings).toEqual([]);
    await expectAllGone(PIDS, 2);
  });

  it("ends an adapter that ignores the end of its input", async () => {
    const { adapter, PIDS } = await start(["stubborn", "grandchild"], { timeout: 300 });
    await adapter.close!();
    expect(adapter.warnings).toMatchObject([
      { message: expect.stringContaining("did not exit within 300 ms") },
    ]);
    await expectAllGone(PIDS, 2);
  });

  it("is not needed to end the children of a crashed adapter", async () => {
    const { read, PIDS } = await start(["grandchild"]);
    await read("1");
    expect(await read("crash")).toMatchObject({ message: "the adapter exited with status 3" });
    await expectAllGone(PIDS, 4);
  });
});
