import { describe, expect, it } from "vitest";
import {
  equivalent,
  forEachValue,
  isInvalidData,
  load,
  loadChunks,
  serialize,
} from "../../../codec/index.js";
import { BINARY_SAMPLES, TEXT_SAMPLES } from "./boundary-tokens.js";
import { letters, mixedWidths } from "./content.js";
import { DEFAULT_MAX_SIZE, LARGEST_MAX_SIZE, SIZE_FAMILIES, type SizeFamily } from "./index.js";

const MB = 1e6;

function familyNamed(name) {
  return SIZE_FAMILIES.find((family) => family.name === name)!;
}

function sizesOf(family, maxBytes = DEFAULT_MAX_SIZE) {
  return family.steps(maxBytes).map(({ size }) => size);
}

function readsAsBuilt({ bytes, values }) {
  const read = load(bytes);
  return read.length === values.length && read.every((value, index) => equivalent(value, values[index]));
}

/** The length in each header of a binary document's first value, from the outside in. */
function declaredLengths(bytes, layers) {
  let at = 4;
  return Array.from({ length: layers }, () => {
    const descriptor = bytes[at++];
    let length = descriptor & 0xf;
    if (length === 14) {
      length = 0;
      do length = length * 128 + (bytes[at] & 0x7f);
      while (bytes[at++] < 0x80);
    }
    at += { 0xd: 1, 0xe: 2 }[descriptor >> 4] ?? 0;
    return length;
  });
}

describe("the families of sizes", () => {
  it("are read by the reference as built, and fit the budget of a run", { timeout: 120_000 }, () => {
    const tally = () => ({ documents: 0, bytes: 0, values: 0 });
    const [all, text, everywhere] = [tally(), tally(), tally()];
    for (const family of SIZE_FAMILIES) {
      for (const { size, everyEntryPoint } of family.steps(DEFAULT_MAX_SIZE)) {
        const document = family.build(size);
        expect(document.values === undefined, family.name).toBe(family.invalid === true);
        if (document.values) expect(readsAsBuilt(document), `${family.name} ${size}`).toBe(true);
        for (const sum of [all, family.encoding === "text" && text, everyEntryPoint && everywhere]) {
          if (!sum) continue;
          sum.documents++;
          sum.bytes += document.bytes.length;
          forEachValue(document.values ?? [], () => void sum.values++);
        }
      }
    }
    expect(all.documents).toBeLessThan(1500);
    expect(all.bytes).toBeLessThan(73 * MB);
    expect(all.values).toBeLessThan(1_500_000);
    expect(text.bytes).toBeLessThan(16.5 * MB);
    expect(everywhere.bytes).toBeLessThan(6 * MB);
    expect(everywhere.values).toBeLessThan(500_000);
  });

  it("are refused as invalid where they claim to be, whole or in chunks", async () => {
    const readChunks = async (bytes) => {
      for await (const value of loadChunks([bytes.subarray(0, 6), bytes.subarray(6)])) void value;
    };
    const readWhole = async (bytes) => load(bytes);
    for (const family of SIZE_FAMILIES.filter(({ invalid }) => invalid)) {
      for (const size of sizesOf(family)) {
        for (const read of [readWhole, readChunks]) {
          const outcome = await read(family.build(size).bytes).catch((error) => error);
          expect(isInvalidData(outcome), `${family.name} ${size}: ${outcome}`).toBe(true);
        }
      }
    }
  });

  it("would be valid just over a power of two, if the high bits were dropped", () => {
    for (const family of SIZE_FAMILIES.filter(({ name }) => /-length\/over\//.test(name))) {
      const bytes = Buffer.from(family.build(32).bytes);
      bytes[bytes.indexOf("10000000", 0, "hex")] = 0;
      expect(load(bytes).at(-1)?.value, family.name).toBe(7);
    }
  });

  it("can be cut down to any size from their least", () => {
    for (const family of SIZE_FAMILIES.filter(({ least }) => least !== undefined)) {
      for (const size of [0, 1, 2, 13, 14, 15, 16, 36, 37].map((more) => family.least! + more))
        expect(readsAsBuilt(family.build(size)), `${family.name} ${size}`).toBe(true);
    }
  });

  it("have distinct names, and rising steps to which a larger limit only adds", () => {
    expect(new Set(SIZE_FAMILIES.map(({ name }) => name)).size).toBe(SIZE_FAMILIES.length);
    for (const family of SIZE_FAMILIES) {
      expect(family.name.endsWith(`/${family.encoding}`)).toBe(true);
      const ladders = [2 ** 16, DEFAULT_MAX_SIZE, 2 ** 24, LARGEST_MAX_SIZE].map((most) =>
        family.steps(most),
      );
      for (const [index, steps] of ladders.entries()) {
        expect(steps.every(({ size }, at) => at === 0 || steps[at - 1]!.size < size)).toBe(true);
        expect(steps).toEqual(expect.arrayContaining([...(ladders[index - 1] ?? [])]));
      }
    }
    const largest = sizesOf(familyNamed("length/blob/bare/binary"), LARGEST_MAX_SIZE).at(-1);
    expect(largest / LARGEST_MAX_SIZE).toBeCloseTo(1, 5);
  });
});

describe("lengths", () => {
  const LAYERS = { bare: 1, annotated: 2, contained: 4, "contained-annotated": 5 };
  const placed = SIZE_FAMILIES.filter(({ name }) =>
    /^length\/(?!symbol|annotation|field-name|sorted|padding).*binary$/.test(name),
  );

  /** The lengths that each layer has at some step below `most`. */
  function lengthsByLayer(family: SizeFamily, most, bytesOf) {
    const layers = LAYERS[family.name.split("/")[2]!];
    const sizes = sizesOf(family, 2 * DEFAULT_MAX_SIZE).filter((size) => size <= most);
    const rows = sizes.map((size) => declaredLengths(bytesOf(family.build(size)), layers));
    expect(rows.map((row) => row.at(-1))).toEqual(sizes);
    return Array.from({ length: layers }, (_, layer) => rows.map((row) => row[layer]));
  }

  it.each([
    ["as built", ({ bytes }) => bytes],
    ["as written again", ({ values }) => serialize(values, { format: "binary" })],
  ])("put each layer on both sides of each threshold, %s", (_, bytesOf) => {
    for (const family of placed) {
      const reachesFar = family.name === "length/blob/annotated/binary";
      const thresholds = [14, 2 ** 7, 2 ** 14, ...(reachesFar ? [2 ** 21] : [])];
      // A timestamp is too long to leave the layers round it below 14.
      if (family.name.includes("timestamp/contained")) thresholds.shift();
      for (const lengths of lengthsByLayer(family, thresholds.at(-1), bytesOf)) {
        for (const threshold of thresholds)
          expect(lengths, family.name).toEqual(expect.arrayContaining([threshold - 1, threshold]));
      }
    }
  });

  it("have content that a shift by a buffer's length changes", () => {
    for (const bytes of [letters, mixedWidths].map((make) => Buffer.from(make(2 ** 17)))) {
      expect(bytes.length).toBe(2 ** 17);
      for (let shift = 1; shift <= 2 ** 16; shift *= 2)
        expect(bytes.subarray(0, 16)).not.toEqual(bytes.subarray(shift, shift + 16));
    }
  });
});

describe("boundaries", () => {
  it("cut each token at each place inside it, on a multiple of every power of two up to 64 KiB", () => {
    for (const [encoding, groups] of Object.entries({ text: TEXT_SAMPLES, binary: BINARY_SAMPLES })) {
      for (const [name, samples] of Object.entries(groups)) {
        const family = familyNamed(`boundary/${name}/${encoding}`);
        expect(sizesOf(family)).toContain(2 ** 16);
        const code = Buffer.from(family.build(2 ** 16).bytes).toString("latin1");
        const edges = Array.from({ length: code.length >> 16 }, (_, index) => (index + 1) << 16);
        expect(edges.length).toBeLessThanOrEqual(32);
        for (const { token } of samples()) {
          for (let cut = 1; cut < token.length; cut++)
            expect(
              edges.some((edge) => code.startsWith(token, edge - cut)),
              `${name} ${cut}`,
            ).toBe(true);
        }
      }
    }
  });
});
