import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { expect, it } from "vitest";
import { UsageError } from "../../system/usage-error.js";
import { parseSpec } from "./spec.js";
import { scratchFolder } from "./testing/launch.js";

const parse = (spec: string) => parseSpec(spec, ["ion-js", "ion-go"]);

it.each([
  ["ion-js", undefined],
  ["ion-js@5.2.0", { version: "5.2.0" }],
  ["ion-js@3.0.0-beta.3", { version: "3.0.0-beta.3" }],
  ["ion-js@v5.2.0", { version: "5.2.0" }],
  ["ion-js=.", { path: resolve(".") }],
  ["ion-js=~", { path: homedir() }],
])("reads %s", (spec, source) => {
  expect(parse(spec)).toEqual({ name: "ion-js", source });
});

it("keeps @ and = in a path", () => {
  const path = resolve(scratchFolder(), "a=b@v1.0.0");
  mkdirSync(path);
  expect(parse(`ion-go=${path}`)).toEqual({ name: "ion-go", source: { path } });
});

it.each([
  ["ion-c", 'unknown library "ion-c"; choose from ion-js, ion-go'],
  ["@1.0.0", 'unknown library ""'],
  ["ion-js@", '"" is not an exact version'],
  ["ion-js@latest", '"latest" is not an exact version'],
  ["ion-js@5", '"5" is not an exact version'],
  ["ion-js@1.0.0/../x", "is not an exact version"],
  ["ion-js=", "must be followed by the path"],
  ["ion-js=no-such-folder", "no-such-folder as a working copy of ion-js: no such file or folder"],
])("refuses %s", (spec, message) => {
  expect(() => parse(spec)).toThrow(UsageError);
  expect(() => parse(spec)).toThrow(message);
});
