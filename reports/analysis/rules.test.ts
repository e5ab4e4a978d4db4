import { expect, it } from "vitest";
import { deepSample } from "../testing/deep-sample.js";
import { failing, passing, skipped } from "../testing/sample.js";
import { rulesKept, rulesKeptBy, ruleStandings, safeLink } from "./rules.js";

it("counts a rule once, and as kept only if a case passes and none fails", () => {
  const standings = ruleStandings([
    ...Array.from({ length: 50 }, (_, n) => passing(`${n}`, { rules: ["kept", "broken"] })),
    failing("a", "wrong", { rules: ["broken", "kept"], baseline: "" }),
    failing("b", "wrong", { rules: ["kept"], unscored: true }),
    failing("c", "wrong", { rules: ["kept"], kind: "interop", blame: "writer" }),
    skipped("d", "no catalog", { rules: ["skipped"] }),
  ]);
  expect(rulesKept(standings)).toEqual({ kept: 1, tested: 2, untested: 1 });
});

it("counts a deep run's rules as a plain run would, and again with its derived cases", () => {
  expect(rulesKeptBy(deepSample().runs[0].cases)).toMatchObject({ plain: { kept: 1 }, deep: { kept: 0 } });
});

it.each([
  [
    "https://example.invalid/docs/text.html#real-numbers",
    "https://example.invalid/docs/text.html#real-numbers",
  ],
  ["https://example.invalid/a) [b](c)`", "https://example.invalid/a%29%20%5Bb%5D%28c%29%60"],
  ["javascript:alert(1)", undefined],
  ["http://example.invalid/", undefined],
  ["https://amazon-ion.github.io@example.invalid/", undefined],
  ["https://", undefined],
])("shows the link %j as %j", (link, shown) => expect(safeLink(link)).toBe(shown));
