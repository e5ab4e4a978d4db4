import eslint from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import importX from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import { join } from "node:path";
import typescript from "typescript-eslint";
import { ENTRIES_USED, FOLDER_ORDER } from "./scripts/folder-order.js";

const ROOT = import.meta.dirname;
const TOPS = Object.keys(FOLDER_ORDER);
const TESTS = ["**/*.test.ts", "**/testing/**", "**/end-to-end/**"];
const ORDER_HINT = "See scripts/folder-order.js.";

/** @param {string} folder @param {string} files @returns {string} */
const pattern = (folder, files) => join(folder, files).replaceAll("\\", "/");

/**
 * Lets the files of one folder import from the product only what is allowed.
 * @param {string} files @param {string[]} allowed @param {string[]} tops @param {string} message
 * @returns {import("eslint").Linter.Config}
 */
function importsOnly(files, allowed, tops, message) {
  const zone = {
    target: files,
    from: tops.map((top) => `${top}/**/*.ts`),
    except: allowed.map((each) => pattern(ROOT, each)),
    message,
  };
  return {
    files: [files],
    ignores: TESTS,
    rules: { "import-x/no-restricted-paths": ["error", { basePath: ROOT, zones: [zone] }] },
  };
}

const ordered = Object.entries(FOLDER_ORDER).flatMap(([top, lines]) => {
  const levels = lines.map((line) => line.split(" ").map((folder) => pattern(top, `${folder}/*.ts`)));
  const entries = ENTRIES_USED[top].map((folder) => `${folder}/{index,internal}.ts`);
  const message = `A folder imports only from those below it, and from another top-level folder through its entry files. ${ORDER_HINT}`;
  return levels.flatMap((level, index) =>
    level.map((files) =>
      importsOnly(files, [files, ...levels.slice(index + 1).flat(), ...entries], TOPS, message),
    ),
  );
});

export default defineConfig(
  { ignores: ["dist", "coverage", "adapters/*/target"] },
  eslint.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { "import-x": importX },
    settings: { "import-x/resolver-next": [createTypeScriptImportResolver()] },
    rules: { "no-undef": "off", "no-eval": "error", "no-new-func": "error", eqeqeq: "error" },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts", "**/testing/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ordered,
  importsOnly(
    "{bench,fuzz,scripts}/**/*.ts",
    ["codec/{index,internal}.ts"],
    ["codec"],
    "Use the codec through its entry files.",
  ),
  {
    files: TOPS.map((top) => `${top}/**/*.ts`),
    ignores: [...TESTS, ...ordered.flatMap(({ files }) => files)],
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: "Program", message: `This folder has no place in the order. ${ORDER_HINT}` },
      ],
    },
  },
);
