import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  copyTokens,
  copyValue,
  ion,
  load,
  openReader,
  replayTokens,
  serialize,
  type Token,
  tokenize,
  TokenReader,
  type TokenStream,
  ValueReader,
  Writer,
} from "../index.js";
import { anyValues, seeded } from "../testing/arbitrary.js";
import { codeOf, plain, show } from "../testing/outcome.js";
import { SAMPLES } from "../testing/samples.js";

const tokensOf = (input: string | Uint8Array) => tokenize(openReader(input));
const label = ({ kind, type }: Token) => `${kind} ${type}`;

function keepAll(stream: TokenStream): Token[] {
  const kept = [];
  for (let token = stream.next(); token.kind !== "end"; token = stream.next()) kept.push(token.materialize());
  return kept;
}

describe.each([
  ["tokenize", tokensOf],
  ["replayTokens", (text: string) => replayTokens(keepAll(tokensOf(text)))],
])("%s", (_, open) => {
  it("gives each kind of token, and then the end for ever", () => {
    const tokens = open("{a:[1], b:null.list} null");
    expect(Array.from({ length: 9 }, () => label(tokens.next()))).toEqual([
      "container-start struct",
      "container-start list",
      "scalar int",
      "container-end list",
      "null list",
      "container-end struct",
      "null null",
      "end undefined",
      "end undefined",
    ]);
  });

  it("skips to the end of the innermost container, or of the stream", () => {
    const tokens = open("[1, (2 [3]), {a:[4]}, 5] true [6] 7");
    const instructions = ["next", "next", "next", "skip", "skip", "next", "skip", "next"] as const;
    expect(instructions.map((instruction) => label(tokens.next(instruction)))).toEqual([
      "container-start list",
      "scalar int",
      "container-start sexp",
      "container-end sexp",
      "container-end list",
      "scalar bool",
      "end undefined",
      "end undefined",
    ]);
  });
});

describe("a token", () => {
  it("decodes only what is asked for", () => {
    const tokens = tokensOf("{$99:1, a:$99::2, b:c::$99}");
    const [content, name, annotations] = [(t) => t.content(), (t) => t.fieldName(), (t) => t.annotations()];
    tokens.next();
    for (const [bad, ...good] of [
      [name, content, annotations],
      [annotations, content, name],
      [content, name, annotations],
    ]) {
      const token = tokens.next();
      for (const read of good) expect(read(token)).toBeDefined();
      expect(codeOf(() => bad(token))).toBe("symbol-out-of-range");
    }
  });

  it("is stale once the stream has moved, unless it was materialised", () => {
    const tokens = tokensOf("{a:x::1, b:y::2}");
    const [start, stale, kept] = [tokens.next(), tokens.next(), tokens.next().materialize()];
    tokens.next();
    for (const method of ["content", "fieldName", "annotations", "materialize"]) {
      expect(codeOf(() => stale[method]())).toBe("wrong-state");
    }
    expect(codeOf(() => start.annotations())).toBe("wrong-state");
    expect(label(stale)).toBe("scalar int");
    expect([kept.fieldName().text, kept.annotations()[0].text, kept.content()]).toEqual(["b", "y", 2]);
  });

  it("has content only if it is a scalar", () => {
    expect(codeOf(() => tokensOf("null.int").next().content())).toBe("wrong-type");
  });
});

it("tokenizes the rest of a container that the reader is already in", () => {
  const reader = openReader("[1, 2] 3");
  reader.next();
  reader.stepIn();
  expect(keepAll(tokenize(reader)).map((token) => token.content())).toEqual([1, 2]);
  reader.stepOut();
  expect(reader.remainingValues()).toEqual([ion.int(3)]);
});

describe("reader to tokens and back", () => {
  it.each(Object.entries(SAMPLES))("keeps the values of %s", (_, bytes) => {
    expect(new TokenReader(tokensOf(bytes)).remainingValues()).toEqual(load(bytes));
  });

  it("keeps any values, through a reader or a writer", () => {
    const property = fc.property(anyValues, (values) => {
      const kept = keepAll(tokenize(new ValueReader(values)));
      expect(new TokenReader(replayTokens(kept)).remainingValues()).toEqual(values);
      const writer = new Writer({ format: "binary", ionVersion: "1.1" });
      copyTokens(replayTokens(kept), writer);
      expect(load(writer.close()).map(plain)).toEqual(values.map(plain));
    });
    fc.assert(property, seeded(100));
  });

  it("handles any depth", () => {
    const text = "[".repeat(50_000) + "]".repeat(50_000);
    const reader = new TokenReader(tokenize(openReader(text, { limits: { maxDepth: 50_000 } })));
    expect(Buffer.from(serialize(reader.remainingValues())).toString().trim()).toBe(text);
  });

  it("copies one value at a time", () => {
    const [tokens, writer] = [tokensOf("a::[1, {b:2}] 3"), new Writer()];
    expect([copyValue(tokens, writer), show(writer.flush())]).toEqual([true, "a::[1,{b:2}]"]);
    expect([copyValue(tokens, writer), copyValue(tokens, writer)]).toEqual([true, false]);
  });

  it("refuses tokens whose containers do not match", () => {
    const [start, one, end] = keepAll(tokensOf("[1]"));
    const [struct, structEnd] = keepAll(tokensOf("{}"));
    for (const tokens of [
      [start, one],
      [one, end],
      [struct, one, structEnd],
    ]) {
      expect(codeOf(() => new TokenReader(replayTokens(tokens)).remainingValues())).toBe("wrong-state");
    }
    expect(codeOf(() => copyValue(replayTokens([start, one]), new Writer()))).toBe("wrong-state");
  });
});
