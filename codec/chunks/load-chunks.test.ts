import { PassThrough, Readable } from "node:stream";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ion, loadChunks, openChunks, serialize, toText } from "../index.js";
import { anyDocument, damaged, seeded } from "../testing/arbitrary.js";
import { encodeWide, splitEvery, WIDE_ENCODINGS } from "../testing/bytes.js";
import { readInChunks, readWhole } from "../testing/outcome.js";
import { SAMPLES } from "../testing/samples.js";
import { ChunkLoader } from "./chunk-loader.js";

afterEach(() => vi.restoreAllMocks());

async function expectSameAtEverySplit(input: Uint8Array | string, options = {}) {
  const whole = readWhole(input, options);
  for (let at = 0; at <= input.length; at++) {
    expect(await readInChunks([input.slice(0, at), input.slice(at)], options), `at ${at}`).toEqual(whole);
  }
  const units = Array.from({ length: input.length }, (_, at) => input.slice(at, at + 1));
  expect(await readInChunks(units, options)).toEqual(whole);
  return whole;
}

describe("the same values and errors as one buffer", () => {
  it.each(Object.entries(SAMPLES))("%s, split at every byte", async (_, bytes) => {
    const { values, error } = await expectSameAtEverySplit(bytes, { spans: true });
    expect([values.length > 5, error]).toEqual([true, undefined]);
  });

  it.each(WIDE_ENCODINGS)("%s, with a byte-order mark, without, and cut short", async (encoding) => {
    const text = 'a::"é😀" \r\n[1, 22] 333';
    expect((await expectSameAtEverySplit(encodeWide(text, encoding))).values).toHaveLength(3);
    expect((await expectSameAtEverySplit(encodeWide(`\ufeff${text}`, encoding))).values).toHaveLength(3);
    expect((await expectSameAtEverySplit(encodeWide(text, encoding).subarray(0, -1))).error).toBeDefined();
  });

  it.each(['\ufeff"😀" 1 "\ufeff"', '1 "\ud83d"', "1 \ud83d", "a\0", "\0a", ""])(
    "the string %j",
    async (text) => {
      await expectSameAtEverySplit(text);
    },
  );

  it.each([
    "1 2\r\n 3 [4, 5",
    "1\r\r\n é",
    "a b:: ",
    "1 /* ",
    "'''a''' '''b",
    "1 2007-13T 3",
    "1 $99 ",
    "[1] ]",
  ])("the fault in %j", async (text) =>
    expect((await expectSameAtEverySplit(Buffer.from(text))).error).toBeDefined(),
  );

  it("any document, whole or damaged, in chunks of any size", async () => {
    const documents = fc.oneof(anyDocument, damaged(anyDocument));
    const property = fc.asyncProperty(documents, fc.integer({ min: 1, max: 40 }), async (bytes, size) => {
      expect(await readInChunks(splitEvery(bytes, size))).toEqual(readWhole(bytes));
    });
    await fc.assert(property, seeded(500));
  });

  it("values that nothing separates, for longer than one value may be", async () => {
    const text = "'a'b::c'd'e::ggg".repeat(12);
    const { values } = await expectSameAtEverySplit(Buffer.from(text), { limits: { maxValueBytes: 12 } });
    expect(values).toHaveLength(48);
  });

  it("a source that reuses its buffer", async () => {
    function* reusing(bytes: Uint8Array) {
      const buffer = new Uint8Array(3);
      for (const chunk of splitEvery(bytes, 3)) {
        buffer.set(chunk);
        yield buffer.subarray(0, chunk.length);
      }
    }
    expect(await readInChunks(reusing(SAMPLES.binary11))).toEqual(readWhole(SAMPLES.binary11));
  });
});

describe("cost", () => {
  const big = ion.list(...Array.from({ length: 40_000 }, (_, index) => ion.int(index)));

  it.each([{}, { format: "binary", ionVersion: "1.1", delimited: true } as const])(
    "reads a large value again only a few times, written with %j",
    async (options) => {
      vi.spyOn(performance, "now").mockReturnValue(0);
      const attempts = vi.spyOn(ChunkLoader.prototype, "values");
      const { values } = await readInChunks(splitEvery(serialize([big], options), 16));
      expect(values.map((value) => toText(value))).toEqual([toText(big)]);
      expect(attempts.mock.calls.length).toBeLessThan(20);
    },
  );

  it.each([
    ['"', "x"],
    ["[", "1,"],
    ["/*", " "],
    ["\xe0\x01\x00\xea\x8e\x7f\x7f\x7f\xff", "x"],
  ])("refuses an endless value that begins %j soon after the limit", async (start, filler) => {
    let sent = 0;
    function* endless() {
      yield Buffer.from(start, "latin1");
      for (; ; sent += 100) yield Buffer.alloc(100, filler);
    }
    const { error } = await readInChunks(endless(), { limits: { maxValueBytes: 10_000 } });
    expect(error?.message).toContain("--max-value-bytes");
    expect(sent).toBeLessThan(10_500);
  });

  it("takes a chunk only when a value is wanted, and closes the source when none is", async () => {
    const events: string[] = [];
    function* source() {
      try {
        for (;;) yield String(events.push("chunk")) + " ";
      } finally {
        events.push("closed");
      }
    }
    for await (const value of loadChunks(source())) if (value.value === 2) break;
    expect(events).toEqual(["chunk", "chunk", "closed"]);
  });
});

describe("a pipe that pauses", () => {
  it("gives each value once it is complete, however little arrived last", async () => {
    const pipe = new PassThrough();
    const values = loadChunks(pipe);
    pipe.write("1\n");
    expect((await values.next()).value).toEqual(ion.int(1));
    pipe.write(`2 [${"0,".repeat(5000)}`);
    expect((await values.next()).value).toEqual(ion.int(2));
    pipe.write("]");
    expect((await values.next()).value.value).toHaveLength(5000);
    pipe.end();
    expect((await values.next()).done).toBe(true);
  });

  it("raises a fault without waiting for the end, and destroys the stream", async () => {
    const pipe = new PassThrough();
    const values = loadChunks(pipe);
    pipe.write(`1 [${"0,".repeat(5000)}`);
    await values.next();
    pipe.write("}");
    await expect(values.next()).rejects.toMatchObject({ code: "unexpected-character" });
    expect(pipe.destroyed).toBe(true);
  });

  it("passes on a failure of the source", async () => {
    const pipe = new PassThrough().destroy(new Error("unplugged"));
    await expect(readInChunks(pipe)).rejects.toThrow("unplugged");
  });
});

describe("openChunks", () => {
  it("gives cursors over the values that have arrived", async () => {
    const seen = [];
    for await (const reader of openChunks(Readable.from(["a::{x:1} b::{", "y:2}"]))) {
      while (reader.next()) {
        seen.push(reader.annotations()[0]!.text);
        reader.stepIn();
        while (reader.next()) seen.push(reader.fieldName()!.text, reader.intValue());
        reader.stepOut();
      }
    }
    expect(seen).toEqual(["a", "x", 1, "b", "y", 2]);
  });

  it("passes over values that were left unread, but not over a fault", async () => {
    const firsts: unknown[] = [];
    const reading = async () => {
      for await (const reader of openChunks(["1 2 ", "3 4 ", "] 5"])) {
        try {
          if (reader.next()) firsts.push(reader.intValue());
        } catch {
          firsts.push("caught");
        }
      }
    };
    await expect(reading()).rejects.toMatchObject({ code: "unexpected-character" });
    expect(firsts).toEqual([1, 3, "caught"]);
  });
});
