import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { invalid, suiteOf, valid } from "../implementations/testing/attach.js";
import { expectAllGone, scripted } from "../implementations/testing/processes.js";

const TESTS = [
  valid("values", "1 2", "1 2"),
  valid("nothing", " ", ""),
  invalid("bad", "["),
  invalid("bad after a set-up", "1 ", "["),
];

describe("an adapter that", () => {
  it("is sound passes, and skips what it does not offer", () => {
    const { run, saved } = suiteOf(...TESTS, '(document "binary" (binary "E0 01 00 EA 20") (produces 0))');
    const { status, stdout } = run("--adapter", scripted());
    expect(saved().verdicts).toEqual({
      values: "pass",
      nothing: "pass",
      bad: "pass",
      "bad after a set-up": "pass",
      binary: "skip",
    });
    expect(saved().byName.binary!.reason).toBe("it does not read binary");
    expect(stdout).toContain("scripted 1.0.0: 4 passed");
    expect(status).toBe(0);
  });

  it("always rejects passes only the test that has no valid set-up", () => {
    const { run, saved } = suiteOf(...TESTS);
    expect(run("--adapter", scripted("always-rejects")).status).toBe(1);
    const { verdicts, byName } = saved();
    expect(verdicts).toEqual({ values: "fail", nothing: "fail", bad: "pass", "bad after a set-up": "fail" });
    expect(byName["bad after a set-up"]!.checks[0]!.violations[0]!.code).toBe("set-up-rejected");
  });

  it("always finds nothing passes only the empty document", () => {
    const { run, saved } = suiteOf(...TESTS);
    expect(run("--adapter", scripted("always-empty")).status).toBe(1);
    expect(saved().verdicts).toEqual({
      values: "fail",
      nothing: "pass",
      bad: "fail",
      "bad after a set-up": "fail",
    });
  });

  it.each([
    ["crash", /exited with status 3/, "it all went wrong"],
    ["segfault", /killed by SIGSEGV/, undefined],
    ["quit", /exited with status 0/, undefined],
    ["hang", /no reply within 2000 ms/, "stuck"],
    ["rubbish", /bad reply.*Segmentation fault/, undefined],
    ["malformed", /bad reply.*an int/, undefined],
    ["flood", /over 100000 bytes/, undefined],
    ["panic", /caught a panic/, "panicked at panic"],
  ])("meets `%s` midway errs on that case alone, which is no rejection", async (word, reason, stderr) => {
    const { run, saved, env } = suiteOf(
      valid("before", "1", "1"),
      invalid("culprit", `${word} [`),
      valid("after", "2", "2"),
      invalid("bad", "["),
    );
    const limits = word === "hang" ? ["--timeout", "2000"] : ["--max-reply-bytes", "100000"];
    expect(run("--adapter", scripted("grandchild"), "--jobs", "1", ...limits).status).toBe(1);
    const { verdicts, byName } = saved();
    expect(verdicts).toEqual({ before: "pass", culprit: "error", after: "pass", bad: "pass" });
    expect(byName.culprit!.reason).toMatch(reason);
    if (stderr) expect(byName.culprit!.checks[0]!.stderr).toContain(stderr);
    await expectAllGone(env.PIDS, 2);
  });

  it("writes much to standard error passes", () => {
    const { run, saved } = suiteOf(valid("noisy", "noise 1", "1"));
    expect(run("--adapter", scripted()).status).toBe(0);
    expect(saved().verdicts).toEqual({ noisy: "pass" });
  });

  it.each([
    [scripted("will-not-start"), /exited with status 3[^]*no licence for this/],
    ["no-such-program-anywhere", /status 127 \(not found\)/],
    ["echo hello", /bad handshake/],
    ["sleep 600", /did not answer the handshake within 500 ms/],
  ])("will not start ends the run with status 2: %s", (command, message) => {
    const { run, path } = suiteOf(...TESTS);
    const patience = command.startsWith("sleep") ? ["--start-timeout", "500"] : [];
    const { status, stderr } = run("--adapter", command, ...patience);
    expect(stderr).toMatch(/^ion-conformance: cannot start/);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(existsSync(path("results.json"))).toBe(false);
    expect(status).toBe(2);
  });
});
