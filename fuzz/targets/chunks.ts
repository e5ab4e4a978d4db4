import { equivalent, IonError, openReader, type Value } from "../../codec/index.js";
import { ChunkLoader } from "../../codec/internal.js";
import { anyDocument } from "../inputs/documents.js";
import type { Random } from "../random.js";
import { attempt, ensure, type Target } from "../target.js";
import { READ_OPTIONS } from "./reading.js";

function* whole(input: Uint8Array): Generator<Value> {
  const reader = openReader(input, READ_OPTIONS);
  while (reader.next() !== undefined) yield reader.value();
}

/** It tries again after every chunk, which is more often than `loadChunks` would. */
function* chunked(input: Uint8Array, random: Random): Generator<Value> {
  const loader = new ChunkLoader(READ_OPTIONS);
  const longest = random.pick([1, 3, 20]) + (input.length >> 5);
  for (let at = 0; at < input.length;) {
    loader.push(input.subarray(at, (at += random.between(1, longest))));
    if (loader.hasNews) yield* loader.values();
  }
  loader.end();
  yield* loader.values();
}

function collect(source: Iterable<Value>): { values: Value[]; error: string | undefined } {
  const values: Value[] = [];
  const error = attempt(IonError, () => {
    for (const value of source) values.push(value);
  });
  return {
    values,
    error: error ? `${error.code} at ${error.position?.offset}: ${error.message}` : undefined,
  };
}

/** However the input is split, it gives the same values and then the same error. */
export const CHUNKS: Target = {
  name: "chunks",
  input: anyDocument,
  check(input, random) {
    const [expected, actual] = [collect(whole(input)), collect(chunked(input, random))];
    ensure(actual.error === expected.error, `whole: ${expected.error}; in chunks: ${actual.error}`);
    ensure(equivalent(actual.values, expected.values), "the chunks gave other values");
    return expected.error === undefined;
  },
};
