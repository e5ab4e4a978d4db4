import fc from "fast-check";
import { expect, it } from "vitest";
import {
  equivalent,
  type IonError,
  isInvalidData,
  isLimitError,
  load,
  openReader,
  serialize,
} from "../index.js";
import { anyDocument, anyValues, damaged, seeded } from "../testing/arbitrary.js";
import { plain, readWhole } from "../testing/outcome.js";
import { SAMPLES } from "../testing/samples.js";
import { WRITE_OPTIONS } from "../testing/write-options.js";

it.each(WRITE_OPTIONS)("any values survive %j", (options) => {
  const property = fc.property(anyValues, (values) => {
    const read = load(serialize(values, options));
    expect(read.map(plain)).toEqual(values.map(plain));
    expect(equivalent(read, values)).toBe(true);
  });
  const runs = seeded(options.format === "binary" ? 200 : 50);
  fc.assert(property, { ...runs, seed: runs.seed + WRITE_OPTIONS.indexOf(options) });
});

/** Skips, enters and leaves as the moves say, which reaches code that loading does not. */
function wander(bytes: Uint8Array, moves: number[]) {
  const reader = openReader(bytes);
  for (let count = 0; ; count++) {
    const move = moves[count % moves.length];
    const type = reader.next();
    if (type === undefined && reader.depth === 0) return;
    if (type === undefined || (move === 0 && reader.depth > 0)) reader.stepOut();
    else if (move === 1) reader.value();
    else if (move > 2 && !reader.isNull && ["list", "sexp", "struct"].includes(type)) reader.stepIn();
  }
}

function expectOnlyDataErrors(action: () => unknown, length: number) {
  try {
    action();
  } catch (error) {
    if (!isInvalidData(error) && !isLimitError(error)) throw error;
    // UTF-16 that damage brings about can grow by half as UTF-8.
    expect((error as IonError).position?.offset).toBeLessThanOrEqual(length * 1.5 + 1);
  }
}

it("damaged input raises only an IonError with a position", () => {
  const property = fc.property(
    damaged(anyDocument),
    fc.array(fc.nat(5), { minLength: 1 }),
    (bytes, moves) => {
      expectOnlyDataErrors(() => load(bytes), bytes.length);
      expectOnlyDataErrors(() => wander(bytes, moves), bytes.length);
    },
  );
  fc.assert(property, seeded(1500));
});

it.each(["binary10", "binary11", "macros"] as const)(
  "%s cut anywhere gives a prefix of its values",
  (name) => {
    const bytes = SAMPLES[name];
    const all = load(bytes);
    for (let length = 0; length < bytes.length; length++) {
      const { values, error } = readWhole(bytes.subarray(0, length));
      expect(values).toEqual(all.slice(0, values.length));
      expect([undefined, "unexpected-eof"]).toContain(error?.code);
    }
  },
);
