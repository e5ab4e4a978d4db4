import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { Catalog, difference, load, serialize, type Value } from "../../../codec/index.js";
import { UsageError } from "../../system/usage-error.js";
import { eventually, expectAllGone, recordedPids, scratch } from "../testing/processes.js";
import { type CommandOptions, connectCommand } from "./connect-command.js";

const CATALOG = new Catalog(load('$ion_shared_symbol_table::{name:"t",version:1,symbols:["a"]}'));
/** Runs each document as a shell script. The first, which only probes the command, is `1`. */
const SCRIPT = 'script=$(cat); [ "$script" = 1 ] || eval "$script"';

async function start(command: string, options: CommandOptions = {}) {
  const warnings: string[] = [];
  const implementation = await connectCommand(command, { warn: (text) => warnings.push(text), ...options })(
    CATALOG,
  );
  onTestFinished(() => implementation.close!());
  const read = async (document: string | Uint8Array) => implementation.read(Buffer.from(document));
  return { implementation, read, warnings };
}

function expectValues(answer: unknown, text: string) {
  expect(answer).toMatchObject({ status: "ok" });
  expect(difference(load(text), (answer as { values: Value[] }).values)).toEqual([]);
}

describe("the document", () => {
  it.each(["cat", "cat /dev/stdin", "cat {}", "cat '{}'", 'cat "{}"'])(
    "reaches `%s`, whatever the temporary folder is called",
    async (command) => {
      const folder = join(scratch(), `it's a "$HOME" \`x\` \\ $& {}`);
      mkdirSync(folder);
      vi.stubEnv("TMPDIR", folder);
      onTestFinished(() => void vi.unstubAllEnvs());
      const { read, implementation } = await start(command);
      expectValues(await read("a::[1] 2"), "a::[1] 2");
      expectValues(await read(serialize(load("{b:c}"), { format: "binary" })), "{b:c}");
      expect(readdirSync(folder)).toHaveLength(1);
      await implementation.close!();
      expect(readdirSync(folder)).toEqual([]);
    },
  );

  it("is not also on standard input when it is in a file", async () => {
    expectValues(await (await start("cat {} - {}")).read("1 "), "1 1");
  });

  it("need not be read", async () => {
    expectValues(await (await start("echo 7")).read("1 ".repeat(1e6)), "7");
  });
});

describe("the outcome", () => {
  it.each([
    ["echo 1; echo bad input >&2; exit 1", "bad input"],
    ["exit 255", "the command exited with status 255"],
  ])("of `%s` is a rejection", async (script, message) => {
    expect(await (await start(SCRIPT)).read(script)).toEqual({ status: "rejected", message });
  });

  it.each([
    ["kill -s SEGV $$", /killed by SIGSEGV/],
    ["sh -c 'kill -s ABRT $$'; exit $?", /killed by SIGABRT \(status 134\)/],
    ["exit 126", /status 126/],
    ["no-such-program-anywhere", /status 127/],
    ["sleep 600", /no exit within 1000 ms \(--timeout\)/],
    ["yes", /over 10000 bytes.*--max-reply-bytes/],
    ["echo '[1'", /output is not Ion/],
    ["echo '[[[]]]'", /more than 2 levels.*--max-reply-depth/],
  ])("of `%s` is an error", async (script, message) => {
    const { read } = await start(SCRIPT, { timeout: 1000, maxReplyBytes: 10_000, maxReplyDepth: 2 });
    expect(await read(`echo why >&2; ${script}`)).toMatchObject({
      status: "error",
      message: expect.stringMatching(message),
      stderr: expect.stringMatching(/^why/),
    });
    expectValues(await read("echo warning >&2; echo 2"), "2");
  });

  it("does not name the temporary file", async () => {
    const { read } = await start("echo {}: bad >&2; exit 1");
    expect(await read("")).toEqual({ status: "rejected", message: "{}: bad" });
  });
});

describe("system values in text output", () => {
  const imports = '$ion_symbol_table::{imports:[{name:"absent",version:1,max_id:1}]}';

  it.each([
    "'$ion_1_0'",
    "1 $2 2",
    "$ion_1_0 1 $ion_1_0",
    "$ion_symbol_table::{}",
    '$ion_1_0 $ion_symbol_table::{symbols:["a"]} $10',
    `${imports} 1`,
  ])("cannot hide in %s, unless they are declared", async (output) => {
    const refusal = {
      status: "error",
      cause: "bad-reply",
      message: expect.stringContaining("--command-supports system-values"),
    };
    expect(await (await start("cat")).read(output)).toEqual(refusal);
    expectValues(await (await start("cat", { supports: ["system-values"] })).read(output), output);
  });

  it.each([
    "",
    "\ufeff/* é */ $ion_1_0 // note\n a::'''b''' /* c */ '''d''' ",
    "$ion_1_1 x::$ion_symbol_table::{} ['$ion_1_0'] a::$ion_1_0",
    `$ion_1_0 ${imports} [{a:$10::1}]`,
  ])("are not suspected in %j", async (output) => {
    expectValues(await (await start("cat")).read(output), output);
  });
});

describe("connecting", () => {
  it("declares Ion 1.0 and nothing else, unless told otherwise", async () => {
    const { implementation: plain } = await start("cat");
    const fixed = { writes: [], equality: false };
    expect(plain.capabilities).toEqual({
      ...fixed,
      ionVersions: ["1.0"],
      encodings: ["text", "binary"],
      catalog: false,
      unknownSymbols: "none",
    });
    const supports = ["catalog", "utf-32", "unknown-symbols"] as const;
    expect((await start("cat", { ionVersions: ["1.1"], supports })).implementation.capabilities).toEqual({
      ...fixed,
      ionVersions: ["1.1"],
      encodings: ["text", "binary", "utf-32"],
      catalog: true,
      unknownSymbols: "source",
    });
  });

  it("hands over the catalog, and reads the output with it", async () => {
    expectValues(await (await start('cat "$ION_CATALOG"')).read(""), CATALOG.toText());
    const { read } = await start("cat", { supports: ["system-values"] });
    expectValues(await read('$ion_symbol_table::{imports:[{name:"t",version:1}]} $10'), "a");
  });

  it.each(["no-such-program-anywhere {}", "/dev/null"])("is refused for `%s`", async (command) => {
    await expect(start(command)).rejects.toThrow(UsageError);
  });

  it("warns of a command that rejects a trivial document", async () => {
    expect((await start("cat")).warnings).toEqual([]);
    expect((await start("echo usage >&2; exit 2")).warnings).toEqual([
      expect.stringMatching(/status 2.*usage/s),
    ]);
  });
});

describe("processes", () => {
  it("run `jobs` at a time, and closing ends them and starts no more", async () => {
    const pids = join(scratch(), "pids");
    const { read, implementation } = await start(SCRIPT, { jobs: 3, timeout: 1e9 });
    const answers = Promise.all(
      Array.from({ length: 10 }, () => read(`sleep 600 & echo $! >>'${pids}'; wait`)),
    );
    await eventually(() => expect(recordedPids(pids)).toHaveLength(3));
    await implementation.close!();
    expect((await answers).map(({ status }) => status)).toEqual(Array(10).fill("error"));
    expect(recordedPids(pids)).toHaveLength(3);
    await expectAllGone(pids, 3);
  });

  it("left behind by a command neither delay its answer nor survive it", async () => {
    const pids = join(scratch(), "pids");
    const { read } = await start(SCRIPT, { timeout: 1e9 });
    expectValues(await read(`sleep 600 & echo $! >'${pids}'; echo 5`), "5");
    await expectAllGone(pids, 1);
  });
});
