import type { Limits } from "../errors/limits.js";

const repeated = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join(" ");
const hex = (text: string) => Buffer.from(text.replaceAll(" ", ""), "hex");
const ion11 = (text: string) => `$ion_1_1 ${text}`;
const BIG = "9".repeat(100_000);

/** Macros that each use the one before twice. */
function doubling(first: string, step: (before: string) => string) {
  const macros = repeated(60, (index) => `(macro m${index + 1} () ${step(`(.m${index})`)})`);
  return ion11(`(:add_macros (macro m0 () ${first}) ${macros}) (:m60)`);
}

function nestedBinaryLists(depth: number) {
  const bytes = Buffer.alloc(depth * 5);
  for (let level = 0; level < depth; level++) {
    const length = (depth - level - 1) * 5;
    const groups = [21, 14, 7, 0].map((shift) => ((length >> shift) & 0x7f) | (shift ? 0 : 0x80));
    bytes.set([0xbe, ...groups], level * 5);
  }
  return Buffer.concat([hex("E00100EA"), bytes]);
}

const doubledModule = (clause: string, entry: string, times: number) =>
  `$ion::(module m (${clause} ${entry})) ${`$ion::(module m (${clause} m m))`.repeat(times)}`;

/** Small documents that would each take far too much, by the limit that must stop them. */
export const EXCESSIVE_INPUTS: Record<keyof Limits, Record<string, () => string | Uint8Array>> = {
  maxDepth: {
    "text lists": () => "[".repeat(1e6),
    "text structs": () => "{a:".repeat(1e6),
    "binary 1.0 lists": () => nestedBinaryLists(1e5),
    "binary 1.1 lists": () => hex(`E00101EA ${"F1".repeat(1e6)}`),
    "text e-expressions": () => ion11("(:values ".repeat(1e5)),
    "binary e-expressions": () => hex(`E00101EA ${"EF0101".repeat(1e5)}`),
    "a chain of macros": () =>
      ion11(
        `(:add_macros (macro null () 0) ${repeated(5000, (index) => `(macro null () (.${index}))`)}) (:5000)`,
      ),
    "a value wrapped again and again": () =>
      ion11(
        `(:add_macros (macro w (x) ${"[".repeat(100)}(%x)${"]".repeat(100)})) ${"(:w ".repeat(20)}0${")".repeat(20)}`,
      ),
  },
  maxValueBytes: {
    "a text string": () => Buffer.alloc(2 ** 28 + 2, "a").fill('"', 0, 1),
    "a binary string": () => {
      const bytes = Buffer.alloc(2 ** 28 + 10);
      bytes.set(hex("E00100EA 8E 0100000080"));
      return bytes;
    },
  },
  maxDigits: {
    "a text int": () => "9".repeat(1e7),
    "a text exponent": () => `1d${"9".repeat(1e7)}`,
    "a text fraction": () => `2000-01-01T00:00:00.${"1".repeat(1e7)}Z`,
    "a binary 1.0 int": () => hex(`E00100EA 2E 400080 ${"FF".repeat(2 ** 20)}`),
    "a binary 1.0 exponent": () => hex(`E00100EA 5E 400080 ${"3F".repeat(2 ** 20 - 1)} 81`),
    "a binary 1.0 fraction's exponent": () => hex("E00100EA 6E8E 80 0FD0 8181 808080 7F7F7F7F7FFF"),
    "a binary 1.1 int": () => hex(`E00101EA F6 040080 ${"7F".repeat(2 ** 20)}`),
    "make_timestamp's exponent": () => ion11("(:make_timestamp 2000 1 1 0 0 1d-999999999999)"),
  },
  maxExpansionSteps: {
    repeat: () => ion11("(:repeat 1000000000000 0)"),
    "doubling that yields nothing": () => doubling("(.none)", (before) => `(.values ${before} ${before})`),
    "doubling lists": () => doubling("0", (before) => `[${before}, ${before}]`),
    "many small containers": () =>
      ion11("(:add_macros (macro m () (.for (x (.repeat 1000000000 0)) [[[[[[[[(%x)]]]]]]]]))) [(:m)]"),
    "many e-expressions in one value": () => ion11(`[${"(:delta (:repeat 100000 1)),".repeat(2000)}]`),
    "many e-expressions in one document": () => ion11("(:delta (:repeat 100000 1))".repeat(2000)),
  },
  maxExpansionSize: {
    "doubling strings": () =>
      ion11(`(:add_macros (macro d (x) (.make_string (%x) (%x)))) ${"(:d ".repeat(60)}"ha"${")".repeat(60)}`),
    "shared lists": () =>
      ion11(`(:add_macros (macro d (x) [(%x), (%x)])) ${"(:d ".repeat(60)}0${")".repeat(60)}`),
    "a long symbol, repeated": () => ion11(`(:repeat 100000 ${"a".repeat(1e5)})`),
    "a long field name, repeated": () => ion11(`(:repeat 100000 {${"a".repeat(1e5)}:0})`),
    "a long annotation, repeated": () => ion11(`(:repeat 100000 ${"a".repeat(1e5)}::0)`),
    "a big int, repeated": () => ion11(`(:repeat 100000 ${BIG})`),
    "a big int, negated again and again": () =>
      ion11(`(:add_macros (macro m () [(.for (x (.repeat 100000 0)) (.make_decimal -${BIG} 0))])) (:m)`),
    "modules doubled in embedded documents": () =>
      ion11(`(:parse_ion "${ion11(`${doubledModule("symbols", "[a]", 18)} `).repeat(100)}")`),
  },
  maxTableSize: {
    "doubling symbols": () => ion11(doubledModule("symbols", "[a]", 60)),
    "doubling macros": () => ion11(doubledModule("macros", "(macro null () 0)", 60)),
    "many extensions of a large module": () =>
      ion11(
        doubledModule("symbols", "[a]", 18) +
          repeated(2000, (index) => `$ion::(module x${index} (symbols m [b]))`),
      ),
  },
};
