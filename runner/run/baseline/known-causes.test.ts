import { basename } from "node:path";
import { expect, it } from "vitest";
import type { Effect } from "../../../reports/index.js";
import { RECIPES } from "../../implementations/libraries/index.js";
import { shippedBaselines } from "../../implementations/libraries/shipped-baselines.js";
import { knownCauseOf, parseBaseline } from "./index.js";

it("a cause is known only for the effect that it was found with", () => {
  const baselines = ["a # [crash] a bug", "b # any effect"].map((text) => parseBaseline(text, "b.txt"));
  const causeOf = (id: string, effect: Effect) =>
    knownCauseOf(baselines, { id, effect, verdict: "fail", kind: "dsl", file: "f", line: 1, checks: [] });
  expect([causeOf("a", "crash"), causeOf("a", "wrong-value"), causeOf("b", "crash")]).toEqual([
    "a bug",
    undefined,
    undefined,
  ]);
});

it("only a library's own baselines speak for it, and only for its pinned release", () => {
  const names = (spec: string) => shippedBaselines(spec).map((path) => basename(path));
  expect(names(`ion-python@${RECIPES["ion-python"]!.pinnedVersion}`)).toContain("baseline.txt");
  expect(String(names("ion-python"))).not.toContain("pure");
  expect(names("ion-python-pure")).toContain("baseline-pure.txt");
  expect(names("ion-python-pure")).not.toContain("baseline.txt");
  expect([...names("ion-python@0.9.3"), ...names("ion-python=.")]).toEqual([]);
});

it("each release that has baselines gets its own, and not another's", () => {
  const names = (spec: string) => shippedBaselines(spec).map((path) => basename(path));
  expect(names("ion-rust")).toEqual(["baseline-bundled.txt", "baseline.txt"]);
  expect(names("ion-rust@1.2.0")).toEqual(["baseline-1.2.0-bundled.txt", "baseline-1.2.0.txt"]);
});
