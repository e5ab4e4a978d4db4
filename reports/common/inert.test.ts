import { describe, expect, it } from "vitest";
import { clip, oneLine, terminalText, xmlText } from "./inert.js";

describe("terminalText", () => {
  it.each([
    ["\x1b[2J", "\\x1B[2J"],
    ["a\rb\0\x7f\x9b", "a\\rb\\x00\\x7F\\x9B"],
    ["\u202eab\u2066\u061c", "\\u202Eab\\u2066\\u061C"],
    ["\ud800x\udc00", "\\uD800x\\uDC00"],
    ["\ufeff\u2028\uffff", "\\uFEFF\\u2028\\uFFFF"],
  ])("spells out %j", (text, shown) => expect(terminalText(text)).toBe(shown));

  it("leaves lines, tabs and real characters alone", () => {
    expect(terminalText("é\n\t😀 \\ 日本")).toBe("é\n\t😀 \\ 日本");
  });
});

it("oneLine spells out line breaks and bounds the length", () => {
  expect(oneLine("a\nb\tc")).toBe("a\\nb\\tc");
  expect(oneLine("abcdef", 4)).toBe("abc…");
});

it("clip keeps surrogate pairs whole", () => {
  expect(clip("ab😀cd", 4)).toBe("ab…");
  expect(clip("ab😀cd", 5)).toBe("ab😀…");
});

it("xmlText escapes markup and what XML cannot hold", () => {
  expect(xmlText('<a b="c">&]]>\0')).toBe("&lt;a b=&quot;c&quot;&gt;&amp;]]&gt;\\x00");
});
