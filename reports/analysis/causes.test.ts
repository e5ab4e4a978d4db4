import { expect, it } from "vitest";
import { groupByCause, sizeOf } from "./causes.js";
import { failing } from "../testing/sample.js";

function causesOf(code: string, ...messages: string[]) {
  const failures = messages.map((message, index) =>
    failing(`f.ion: ${index}`, message, {}, { violations: [{ code, message, path: [], violations: [] }] }),
  );
  return groupByCause(failures);
}

const accepted = (...reasons: string[]) => [
  "accepted",
  ...reasons.map((why) => `accepted invalid Ion: ${why}`),
];

it.each([
  ["rejected", "rejected valid Ion: no macro 'a' at 12", "rejected the valid set-up: no macro 'b' at 7"],
  accepted("30 is not a legal type descriptor", "FA is not a legal type descriptor"),
  accepted("an import may have only one name field in it", "an import may have only one version field in it"),
  ["wrong-symbol", "expected module, found symbol_table", "expected export, found module"],
  ["missing-value", "expected [1,2], found no value", "expected {a:b}, found no value"],
])("joins %s: %s | %s", (code, ...messages) => {
  expect(causesOf(code, ...messages).map(sizeOf)).toEqual(["2 cases like"]);
});

it.each([
  accepted("a wrapper needs a value", "a wrapper needs a length"),
  [
    "crashed",
    "this library has not yet got round to the macro called use",
    "this library has not yet got round to the macro called meta",
  ],
  ["wrong-decimal", "expected -0., found 0.", "expected 1.00, found 1."],
  ["wrong-string", 'expected "foobar", found "foor"', 'expected "\\n", found "\\r"'],
  ["extra-value", "expected no value, found null", "expected no value, found '$ion_1_0'"],
  ["equality", '`"[]"` and `"()"` are equal', '`{{}}` and `{{""}}` are equal'],
])("keeps apart %s: %s | %s", (code, ...messages) => {
  expect(causesOf(code, ...messages).map(sizeOf)).toEqual(["1 case", "1 case"]);
});

it("goes by the check that decided the verdict", () => {
  const crash = () => failing("a", "panic", { verdict: "error" });
  const alsoWrong = crash();
  alsoWrong.checks.unshift(...failing("a", "wrong").checks);
  expect(groupByCause([crash(), alsoWrong]).map(sizeOf)).toEqual(["2 cases"]);
});

it("does not follow a chain of small differences", () => {
  const sentence = (first: string, second: string) =>
    `the ${first} of a table may not be ${second} here or there`;
  const [code, ...messages] = accepted(
    sentence("name", "null"),
    sentence("version", "null"),
    sentence("version", "negative"),
  );
  expect(causesOf(code!, ...messages).map(({ cases }) => cases.length)).toEqual([2, 1]);
});
