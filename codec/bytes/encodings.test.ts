import { describe, expect, it } from "vitest";
import { childrenOf, ion, load } from "../index.js";
import { binary10, encodeWide, hex, WIDE_ENCODINGS } from "../testing/bytes.js";
import { codeOf, errorOf } from "../testing/outcome.js";

describe("text encodings", () => {
  const text = '"é€😀" 1';
  const values = [ion.string("é€😀"), ion.int(1)];

  it.each(WIDE_ENCODINGS)("reads %s with a byte-order mark and without", (encoding) => {
    expect(load(encodeWide(text, encoding))).toEqual(values);
    expect(load(encodeWide(`\ufeff${text}`, encoding))).toEqual(values);
    expect(load(encodeWide("7", encoding))).toEqual([ion.int(7)]);
  });

  it("drops a byte-order mark only at the start", () => {
    expect(load(Buffer.from(`\ufeff${text}`))).toEqual(values);
    expect(load('\ufeff"\ufeff"')).toEqual([ion.string("\ufeff")]);
    expect(codeOf(() => load("1 \ufeff"))).toBe("unexpected-character");
  });

  it("reads a view into a larger buffer", () => {
    expect(load(hex("FF 31 32 FF").subarray(1, 3))).toEqual([ion.int(12)]);
  });

  it.each([
    ["an overlong form", "C0 80"],
    ["a surrogate", "ED A0 80"],
    ["a code point past 10FFFF", "F4 90 80 80"],
    ["a stray continuation", "80"],
    ["half a sequence", "E2 82"],
  ])("refuses %s in UTF-8, wherever it stands", (_, bad) => {
    const length = hex(bad).length;
    const documents = [
      hex(`22 ${bad} 22`),
      hex(`27 ${bad} 27`),
      hex(`2F 2F ${bad}`),
      binary10(`8${length} ${bad}`),
    ];
    for (const document of documents) expect(codeOf(() => load(document))).toBe("invalid-utf8");
  });

  it("refuses half a surrogate pair in UTF-16 and in a string", () => {
    expect(codeOf(() => load(encodeWide('"\ud83d"', "utf-16le")))).toBe("invalid-utf8");
    expect(codeOf(() => load('"\ude00"'))).toBe("invalid-utf8");
  });
});

describe("positions", () => {
  it.each(["\n", "\r\n", "\r"])("counts %j as one line end, and columns in code points", (end) => {
    const { position, message } = errorOf(() => load(`1${end}${end}"😀" ]`));
    expect(position).toEqual({ offset: 8 + 2 * end.length, line: 3, column: 5 });
    expect(message).toMatch(/\(line 3, column 5\)$/);
  });

  it("gives only a byte offset in binary", () => {
    const { position, message, reason } = errorOf(() => load(binary10("20 F0")));
    expect(position).toEqual({ offset: 5 });
    expect(message).toBe(`${reason} (byte 5)`);
  });

  it("gives each value its span, from its annotations to its last byte", () => {
    const [string, struct] = load('"é"\r\n  a::{ f: [1] } ', { spans: true });
    const [list] = childrenOf(struct);
    expect([string, struct, list, ...childrenOf(list)].map(({ span }) => span)).toEqual([
      { line: 1, column: 1, start: 0, end: 4 },
      { line: 2, column: 3, start: 8, end: 21 },
      { line: 2, column: 11, start: 16, end: 19 },
      { line: 2, column: 12, start: 17, end: 18 },
    ]);
  });

  it("gives UTF-16 the spans of the same text in UTF-8", () => {
    const text = '"😀"\n[a, b]';
    expect(load(encodeWide(`\ufeff${text}`, "utf-16be"), { spans: true })).toEqual(
      load(text, { spans: true }),
    );
  });

  it("gives no span unless asked, and none in binary", () => {
    expect(load("1")[0].span).toBeUndefined();
    expect(load(binary10("20"), { spans: true })[0].span).toBeUndefined();
  });
});
