import { describe, expect, it } from "vitest";
import { invalid, suiteOf, valid } from "../implementations/testing/attach.js";
import { scripted } from "../implementations/testing/processes.js";

describe("trouble that belongs to no case", () => {
  it.each([
    ["exit-status", ["leaks", "slow-exit"], "1", /status 3 at the end of its input[^]*detected memory leaks/],
    ["unknown-capability", ["misspelt"], "1", /ionversions[^]*ionVersions/],
    ["unblamed-crash", [], "1 crash_after", /no case is blamed[^]*a late crash/],
  ])("is shown, and fails a strict run: %s", (code, faults, text, shown) => {
    const { run, saved } = suiteOf(valid("first", text, "1"), valid("second", "slow 2", "2"));
    const flags = ["--adapter", scripted(...faults), "--jobs", "1"];
    expect(run(...flags)).toMatchObject({ status: 0, stdout: expect.stringMatching(shown) });
    expect(saved().warnings).toMatchObject([{ code }]);
    expect(run(...flags, "--strict").status).toBe(1);
  });

  it("is not found in a sound adapter", () => {
    expect(suiteOf(valid("first", "1", "1")).run("--adapter", scripted(), "--strict").status).toBe(0);
  });
});

it("--rejection-statuses tells a command's rejections from its other failures", () => {
  const { run, saved } = suiteOf(invalid("refused", "three ["), invalid("broken", "four ["));
  run(
    "--command",
    "grep -q three {} && exit 3; grep -q four {} && exit 4; cat {}",
    "--rejection-statuses",
    "1,3",
  );
  expect(saved().verdicts).toEqual({ refused: "pass", broken: "error" });
});
