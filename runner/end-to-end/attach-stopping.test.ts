import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { globOf, suiteOf, valid } from "../implementations/testing/attach.js";
import { expectAllGone, scripted } from "../implementations/testing/processes.js";

const many = (count: number, word: string) =>
  Array.from({ length: count }, (_, index) => valid(`${word} ${index}`, `${word} ${index}`, `${index}`));

describe("a run is given up, with no verdict on what was not asked,", () => {
  it("on an adapter that never answers", async () => {
    const { run, saved, env } = suiteOf(...many(2000, "slow"));
    const { status, stdout } = run("--adapter", scripted("mute"), "--timeout", "200");
    expect(stdout).toMatch(/answered no request[^]*flush/);
    expect(saved()).toMatchObject({ incomplete: true, summary: { pass: 0, fail: 0, error: 0 } });
    expect(status).toBe(2);
    await expectAllGone(env.PIDS, 1);
  });

  it("on a command that never ends", () => {
    const { run, saved } = suiteOf(...many(2000, "slow"));
    expect(run("--command", "sleep 600", "--timeout", "200", "--jobs", "1").status).toBe(2);
    expect(saved().stopped).toContain("has never ended by itself");
    expect(saved().summary.error).toBeLessThanOrEqual(2);
  });

  it("on an adapter that crashes on most cases", () => {
    const { run, saved } = suiteOf(valid("first", "1", "1"), ...many(2000, "crash"));
    expect(run("--adapter", scripted(), "--max-lost-time", "1000", "--jobs", "1").status).toBe(2);
    const { stopped, verdicts, cases } = saved();
    expect(stopped).toMatch(/--max-lost-time[^]*it all went wrong/);
    expect(verdicts.first).toBe("pass");
    const errors = cases.filter(({ verdict }) => verdict === "error");
    expect(errors.length).toBeLessThan(200);
    for (const { reason } of errors) expect(reason).toContain("exited with status 3");
  });

  it("on an adapter that will not start again", () => {
    const { run, saved } = suiteOf(valid("first", "1", "1"), ...many(1, "crash"), valid("last", "2", "2"));
    expect(run("--adapter", scripted("starts-once"), "--jobs", "1").status).toBe(2);
    expect(saved().verdicts).toEqual({ first: "pass" });
  });
});

it("a library that crashes on every case of a run still gets its verdicts", () => {
  const { run, saved } = suiteOf(...many(4, "crash"));
  expect(run("--adapter", scripted(), "--jobs", "1", "--strict").status).toBe(1);
  expect(Object.values(saved().verdicts)).toEqual(Array(4).fill("error"));
  expect(saved().warnings).toBeUndefined();
});

it("--fail-fast stops at the first failure that the baseline does not excuse", () => {
  const tests = [valid("known", "1", "2"), valid("new", "slow 3", "4"), ...many(1, "hang")];
  const { run, saved, path } = suiteOf(...tests);
  writeFileSync(path("known.txt"), `${globOf("known")}  # [wrong-value]`);
  const flags = ["--fail-fast", "--baseline", path("known.txt"), "--jobs", "1", "--timeout", "600000"];
  expect(run("--adapter", scripted(), ...flags).status).toBe(1);
  expect(saved().verdicts).toEqual({ known: "fail", new: "fail" });
  expect(saved().failedFast).toBe(true);
});
