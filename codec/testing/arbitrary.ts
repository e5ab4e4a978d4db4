import fc from "fast-check";
import {
  decimal,
  importedToken,
  ion,
  ION_TYPES,
  serialize,
  SYMBOL_ZERO,
  textToken,
  timestamp,
  timestampFault,
  type Value,
  withAnnotations,
} from "../index.js";
import { SAMPLES } from "./samples.js";
import { WRITE_OPTIONS } from "./write-options.js";

export const seeded = (numRuns: number) => ({ seed: 20250601, numRuns });

const nearPowerOfTwo = fc
  .tuple(fc.integer({ min: 0, max: 130 }), fc.integer({ min: -1, max: 1 }), fc.constantFrom(1n, -1n))
  .map(([bits, step, sign]) => sign * (2n ** BigInt(bits) + BigInt(step)));
const integer = fc.oneof(fc.integer(), fc.bigInt(), nearPowerOfTwo);

const AWKWARD = [
  "",
  "null",
  "nan",
  "true",
  "+inf",
  "$0",
  "$10",
  "$ion",
  "$ion_1_1",
  "name",
  "'''",
  "//",
  "/*",
  "+",
  "-1",
  "a::b",
  "\r\n",
  "\0",
  "\ufeff",
];
const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ maxLength: 20 }),
  fc.string({ unit: "binary" }),
);

const token = fc.oneof(
  { weight: 8, arbitrary: text.map(textToken) },
  fc.constant(SYMBOL_ZERO),
  fc.tuple(fc.constantFrom("t", "u"), fc.integer({ min: 1, max: 70_000 })).map((at) => importedToken(...at)),
);

const fraction = fc
  .oneof(fc.constantFrom(3, 6, 9), fc.integer({ min: 1, max: 30 }))
  .chain((digits) => fc.bigInt(0n, 10n ** BigInt(digits) - 1n).map((units) => decimal(units, -digits)));

const anyTimestamp = fc
  .tuple(
    fc.record({
      year: fc.oneof(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: 1968, max: 2099 })),
      month: fc.integer({ min: 1, max: 12 }),
      day: fc.integer({ min: 1, max: 31 }),
      hour: fc.nat(23),
      minute: fc.nat(59),
      offset: fc.oneof(
        fc.constantFrom(null, 0),
        fc.integer({ min: -58, max: 58 }).map((quarters) => quarters * 15),
        fc.integer({ min: -1439, max: 1439 }),
      ),
      second: fc.nat(59),
      fraction,
    }),
    fc.constantFrom(1, 2, 3, 6, 7, 8),
  )
  .map(([fields, count]) =>
    timestamp({ year: 1, ...Object.fromEntries(Object.entries(fields).slice(0, count)) }),
  )
  .filter((value) => timestampFault(value) === undefined);

const scalar = fc.oneof(
  fc.constantFrom(...ION_TYPES).map((type) => ion.null(type)),
  fc.boolean().map(ion.bool),
  integer.map(ion.int),
  fc.oneof(fc.double(), fc.float(), fc.constantFrom(1.5, -0, 65504, 2 ** -24)).map(ion.float),
  fc
    .tuple(fc.oneof(integer, fc.constantFrom(0, -0)), fc.oneof(fc.integer({ min: -20, max: 20 }), integer))
    .map((parts) => ion.decimal(decimal(...parts))),
  anyTimestamp.map(ion.timestamp),
  token.map(ion.symbol),
  text.map(ion.string),
  fc.uint8Array({ maxLength: 200, size: "max" }).map(ion.blob),
  fc.uint8Array().map(ion.clob),
);

export const anyValue: fc.Arbitrary<Value> = fc.letrec<{ value: Value }>((tie) => {
  const children = fc.array(tie("value"), { maxLength: 4 });
  const bare = fc.oneof(
    { maxDepth: 4 },
    { weight: 4, arbitrary: scalar },
    children.map((elements) => ion.list(...elements)),
    children.map((elements) => ion.sexp(...elements)),
    fc.array(fc.tuple(token, tie("value")), { maxLength: 4 }).map((fields) => ion.struct(...fields)),
  );
  const annotations = fc.oneof(fc.constant([]), fc.array(token, { maxLength: 4 }));
  return { value: fc.tuple(bare, annotations).map((parts) => withAnnotations(...parts)) };
}).value;

export const anyValues = fc.array(anyValue, { maxLength: 4 });

/** In any encoding, with macros or without. */
export const anyDocument: fc.Arbitrary<Uint8Array> = fc.oneof(
  fc.tuple(anyValues, fc.constantFrom(...WRITE_OPTIONS)).map((parts) => serialize(...parts)),
  fc.constantFrom(...Object.values(SAMPLES)),
);

/** A document that was cut short, or had bytes changed, added or removed. Most are no longer Ion. */
export function damaged(documents: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Uint8Array> {
  const byte = fc.oneof(fc.noBias(fc.nat(255)), fc.constantFrom(...Buffer.from("\"'(){}[]:,./*\\$ \n09")));
  const edit = fc.tuple(
    fc.noBias(fc.nat()),
    fc.constantFrom(0, 1, 1, 1, Infinity),
    fc.array(byte, { maxLength: 2 }),
  );
  return fc.tuple(documents, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([document, edits]) => {
    const bytes = [...document];
    for (const [at, removed, added] of edits) bytes.splice(at % (bytes.length + 1), removed, ...added);
    return Uint8Array.from(bytes);
  });
}
