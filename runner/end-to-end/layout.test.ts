import { readdirSync } from "node:fs";
import { ESLint } from "eslint";
import { expect, it } from "vitest";
import { packagePath } from "../system/package-root.js";

const eslint = new ESLint({ cwd: packagePath() });

async function brokenRules(file, source) {
  const [{ messages }] = await eslint.lintText(source, { filePath: packagePath(file) });
  return messages.map(({ ruleId }) => ruleId);
}

it.each([
  ["a higher folder", "runner/suite/breach.ts", 'export { runCases } from "../run/run-cases.js";'],
  [
    "a type from a higher folder",
    "codec/model/breach.ts",
    'export type { ReadOptions } from "../reader/options.js";',
  ],
  ["a higher folder, on demand", "runner/system/breach.ts", 'await import("../cli/main.js");'],
  [
    "its own parent, which imports it",
    "runner/suite/cases/breach.ts",
    'export { loadSuite } from "../load-suite.js";',
  ],
  ["a folder beside it", "reports/badge/breach.ts", 'export * from "../html/page/main.js";'],
  ["a higher top-level folder", "codec/text/breach.ts", 'export * from "../../dsl/index.js";'],
  ["anything at all, from reports/", "reports/terminal/breach.ts", 'export * from "../../codec/index.js";'],
  [
    "the codec past its entry files",
    "runner/evaluate/breach.ts",
    'export * from "../../codec/model/value.js";',
  ],
  [
    "the reports past their entry files",
    "runner/run/breach.ts",
    'export * from "../../reports/format/results.js";',
  ],
])("the linter refuses an import of %s", async (_, file, source) => {
  expect(await brokenRules(file, source)).toContain("import-x/no-restricted-paths");
});

it("the linter allows an import of a lower folder", async () => {
  expect(
    await brokenRules(
      "runner/run/fine.ts",
      'export * from "../suite/load-suite.js";\nexport * from "../../codec/index.js";',
    ),
  ).toEqual([]);
});

it("the linter refuses a folder that has no place in the order", async () => {
  expect(await brokenRules("runner/thirteenth/part.ts", "export const part = 13;")).toEqual([
    "no-restricted-syntax",
  ]);
});

it("runner/ has at most 12 parts", () => {
  expect(readdirSync(packagePath("runner")).length).toBeLessThanOrEqual(12);
});
