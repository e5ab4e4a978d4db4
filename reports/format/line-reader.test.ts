import fc from "fast-check";
import { expect, it } from "vitest";
import { hostile, sample } from "../testing/sample.js";
import { renderJson } from "./json.js";
import { LineReader } from "./line-reader.js";
import { parseResults, parseResultsPieces } from "./parse.js";

const FILE = renderJson(sample());

function read(text: string): unknown {
  const reader = new LineReader();
  reader.write(text);
  return reader.end();
}

it.each([
  ["as written", renderJson(hostile())],
  ["with CRLF and a byte-order mark", `\ufeff${FILE.replaceAll("\n", "\r\n")}`],
  ["on one line", JSON.stringify(sample())],
  ["indented", JSON.stringify(sample(), null, 2)],
  ["with a case over two lines", FILE.replace('"verdict":"skip",', '"verdict":"skip",\n')],
  ["with two cases on a line", FILE.replace('},\n{"id":"conformance/ivm', '},{"id":"conformance/ivm')],
  ["with the detail of __proto__", renderJson(hostile("__proto__"))],
])("reads a file %s, in pieces of any size, as it would whole", async (_, text) => {
  const whole = JSON.parse(text.replace(/^\ufeff/, ""));
  for (const size of [1, 97, text.length])
    expect(await parseResultsPieces(text.match(new RegExp(`[^]{1,${size}}`, "g")))).toEqual(whole);
});

it("agrees with JSON.parse when any character is lost or added", () => {
  const outcome = (parse: (text: string) => unknown, text: string) => {
    try {
      return parse(text);
    } catch {
      return "refused";
    }
  };
  const lineEnds = [...FILE.matchAll(/\n/g)].map(({ index }) => index);
  const place = fc.tuple(fc.constantFrom(...lineEnds), fc.integer({ min: -3, max: 3 }));
  const property = fc.property(
    place,
    fc.constantFrom("", ...',\n"]}{:'),
    fc.nat(1),
    ([end, offset], added, lost) => {
      const text = FILE.slice(0, end + offset) + added + FILE.slice(end + offset + lost);
      expect(outcome(read, text)).toEqual(outcome(JSON.parse, text));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 600 });
});

it("names the line of the damage", () => {
  const lines = FILE.split("\n");
  expect(() => parseResults(lines.with(3, lines[3].slice(0, 20)).join("\n"))).toThrow(
    "not valid JSON from line 4",
  );
  expect(() => parseResults(FILE.slice(0, 700))).toThrow("cut short");
});
