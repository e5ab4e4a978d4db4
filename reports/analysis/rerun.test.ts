import { expect, it } from "vitest";
import { rerunCommand, shellQuote } from "./rerun.js";

it("quotes only what needs it", () => {
  expect(rerunCommand({ rerun: ["run", "my suite", "--impl", "ion-js@5.2.1"] }, "a.ion: it's $x")).toBe(
    String.raw`ion-conformance run 'my suite' --impl ion-js@5.2.1 --filter 'a.ion: it'\''s $x'`,
  );
  expect(rerunCommand({ rerun: ["run"] }, "-a.ion")).toBe("ion-conformance run --filter=-a.ion");
  expect(rerunCommand({}, "a.ion")).toBeUndefined();
});

it("spells invisible characters as bytes", () => {
  expect(shellQuote("a\n'\u202e")).toBe(String.raw`$'a\012\047\342\200\256'`);
});
