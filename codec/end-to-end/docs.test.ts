import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import { afterAll, expect, it, vi } from "vitest";
import * as codec from "../index.js";
import { hex } from "../testing/bytes.js";
import { codeOf } from "../testing/outcome.js";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const page = readFileSync(pathOf("../../docs/codec.md"), "utf8");
const examples = [...page.matchAll(/^```js\r?\n(.*?)^```/gms)].map(
  ([, code], index) => [index + 1, code] as const,
);
const errorRows = [
  ...page.slice(page.indexOf("## Errors")).matchAll(/^\| `([\w-]+)` +\|[^|]+\|(?: `(.+)` +\|)?/gm),
];

const folder = mkdtempSync(join(tmpdir(), "codec-docs-"));
afterAll(() => rmSync(folder, { recursive: true }));

it.each(examples)("example %i prints what its comments say", async (number, code) => {
  const expected = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, comment]) => comment);
  const file = join(folder, `example-${number}.mjs`);
  writeFileSync(file, code.replace('"ion-conformance/codec"', JSON.stringify(pathOf("../index.ts"))));
  const printed: string[] = [];
  const log = vi.spyOn(console, "log").mockImplementation((...parts) => printed.push(format(...parts)));
  await import(file).finally(() => log.mockRestore());
  expect(expected).not.toEqual([]);
  expect(printed).toEqual(expected);
});

it("lists every error code, and each example raises its code", () => {
  const [, union] = /type ErrorCode =([^;]+);/.exec(readFileSync(pathOf("../errors/error.ts"), "utf8"))!;
  expect(errorRows.map(([, code]) => code).sort()).toEqual(union.match(/[\w-]+/g)!.sort());
  for (const [, code, example] of errorRows) {
    const isAboutData = codec.isInvalidData(new codec.IonError(code as codec.ErrorCode, ""));
    const input = example?.startsWith("E0") ? hex(example) : example;
    expect(input && codeOf(() => codec.load(input))).toBe(isAboutData ? code : undefined);
  }
});

it("names every export", () => {
  expect(Object.keys(codec).filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(page))).toEqual([]);
});
