import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { globOf, suiteOf, valid } from "../implementations/testing/attach.js";
import { scripted } from "../implementations/testing/processes.js";
import { cli } from "../testing/needs.js";

describe("--failed-in", () => {
  const [right, wrong] = [valid("right", "1", "1"), valid("wrong", "2", "3")];

  it("runs just what failed, and names a failure whose test is gone", () => {
    const { run, saved, path } = suiteOf(right, wrong, valid("edited", "4", "5"));
    run("--report", `json=${path("before.json.gz")}`);
    writeFileSync(path("conformance/t.ion"), right + wrong + valid("edited", "4", "4"));
    const { status, stdout } = run("--failed-in", path("before.json.gz"));
    expect(saved().cases).toMatchObject([{ id: expect.stringContaining("wrong") }]);
    expect(stdout).toMatch(/lacks 1, such as\s+conformance\/t.ion: edited/);
    expect(status).toBe(1);
  });

  it("does not take a run of nothing for a success", () => {
    const { run, path } = suiteOf(right);
    run();
    expect(run("--failed-in", path("results.json"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("none failed"),
    });
  });
});

describe("--trace", () => {
  it("records what each process was sent and said, in a form that can be sent again", () => {
    const { run, path } = suiteOf(valid("right", "7", "7"), valid("crashes", "slow crash 2", "2"));
    run("--adapter", scripted(), "--jobs", "1", "--trace", path("trace.txt"));
    const trace = readFileSync(path("trace.txt"), "utf8");
    expect(trace).toMatch(/^1 < \{"id":1,"values":\[\{"type":"int","value":"7"/m);
    expect(trace).toMatch(/^2 # exited with status 3\n.*\n2 # +it all went wrong/m);
    const input = trace.match(/(?<=^2 > ).*\n/gm)!.join("");
    expect(spawnSync(scripted(), { shell: true, input }).status).toBe(3);
  });

  it("serves show, generate and commands", () => {
    const { root, path } = suiteOf(valid("right", "7", "7"));
    for (const words of [
      ["show", globOf("right"), root],
      ["generate", "--count", "1"],
    ]) {
      cli([...words, "--command", "exit 1", "--trace", path(words[0]!)]);
      expect(readFileSync(path(words[0]!), "utf8")).toMatch(
        /^2 > \{"document":".*\n2 < .*\n2 # exited with status 1/m,
      );
    }
  });
});

it("a baselined wrong value that becomes a crash fails the run", () => {
  const { run, saved, path } = suiteOf(valid("wrong", "2", "3"));
  const baseline = ["--baseline", path("known.txt")];
  expect(run("--command", "cat", ...baseline, "--update-baseline").stderr).toContain(
    "1 added, 0 changed, 0 removed",
  );
  expect(run("--command", "cat", ...baseline).status).toBe(0);
  expect(run("--command", "kill -SEGV $$", ...baseline).status).toBe(1);
  expect(saved().byName.wrong).toMatchObject({ effect: "crash", baselineEffects: ["wrong-value"] });
});
