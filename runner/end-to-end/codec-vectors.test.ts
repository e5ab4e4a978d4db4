import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "glob";
import { describe, expect, it } from "vitest";
import { Catalog, inspect, load, serialize } from "../../codec/index.js";
import { splitEvery } from "../../codec/testing/bytes.js";
import { expectEveryByteOnce } from "../../codec/testing/listing.js";
import { plain, readInChunks, readWhole } from "../../codec/testing/outcome.js";
import { WRITE_OPTIONS } from "../../codec/testing/write-options.js";
import { needs, officialSuite } from "../testing/needs.js";

function vectors(verdict: "good" | "bad") {
  return globSync(`iontestdata{,_1_1}/${verdict}/**/*.{ion,10n}`, { cwd: officialSuite, posix: true })
    .sort()
    .map((path) => ({ path, bytes: readFileSync(join(officialSuite!, path)) }));
}

/** Runs a check on each vector, and names the one that fails it. */
async function forEach<Vector extends { path: string }>(all: Vector[], check: (vector: Vector) => unknown) {
  expect(all.length).toBeGreaterThan(80);
  for (const vector of all) {
    try {
      await check(vector);
    } catch (cause) {
      throw new Error(vector.path, { cause });
    }
  }
}

describe.runIf(needs("the official suite", officialSuite))("the codec on the official vectors", () => {
  if (officialSuite === undefined) return;
  const catalog = new Catalog(load(readFileSync(join(officialSuite, "catalog/catalog.ion"))));
  const [good, bad] = [vectors("good"), vectors("bad")];
  const read = good.map((vector) => ({ ...vector, ...readWhole(vector.bytes, { catalog }) }));
  const readable = read.filter(({ error }) => error === undefined);

  it("reads every good vector", () => {
    expect(read.filter(({ error }) => error).map(({ path }) => path)).toEqual([]);
  });

  it.each(WRITE_OPTIONS)("round-trips every good vector with %j", (options) =>
    forEach(readable, ({ values }) => {
      expect(load(serialize(values, options), { catalog }).map(plain)).toEqual(values.map(plain));
    }),
  );

  it("accounts for every byte of every good binary vector", () =>
    forEach(
      readable.filter(({ bytes }) => bytes[0] === 0xe0),
      ({ bytes }) => {
        expectEveryByteOnce([...inspect(bytes, { catalog })], bytes);
      },
    ));

  it("ends the listing of every bad binary vector with a fault", () =>
    forEach(
      bad.filter(({ path }) => path.endsWith(".10n")),
      ({ bytes }) => {
        expect([...inspect(bytes, { catalog })].at(-1)?.fault).toBe(true);
      },
    ));

  it.each([1, 7])("gives the same values and errors in chunks of %i", (size) =>
    forEach([...good, ...bad], async ({ bytes }) => {
      expect(await readInChunks(splitEvery(bytes, size), { catalog })).toEqual(readWhole(bytes, { catalog }));
    }),
  );
});
