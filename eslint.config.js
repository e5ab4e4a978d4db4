import eslint from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/**
 * Imports go one way: runner → dsl → codec, and runner → reports.
 * @param {string} folder
 * @param {string[]} forbidden
 * @returns {import("eslint").Linter.Config}
 */
function mayNotImport(folder, forbidden) {
  const target = `^(\\.\\.\\x2F)+(${forbidden.join("|")})\\x2F`;
  const message = `${folder}/ may not import from ${forbidden.join("/, ")}/.`;
  return {
    files: [`${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: target, message }] }],
      "no-restricted-syntax": ["error", { selector: `ImportExpression[source.value=/${target}/]`, message }],
    },
  };
}

export default defineConfig(
  { ignores: ["dist", "coverage"] },
  eslint.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-undef": "off", "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts", "**/testing/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  mayNotImport("codec", ["dsl", "runner", "reports"]),
  mayNotImport("dsl", ["runner", "reports"]),
  mayNotImport("reports", ["codec", "dsl", "runner"]),
);
