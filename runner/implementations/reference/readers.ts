import {
  type Field,
  isContainerType,
  load,
  loadChunks,
  makeValue,
  openChunks,
  openReader,
  type Reader,
  type ReadOptions,
  tokenize,
  TokenReader,
  type Value,
} from "../../../codec/index.js";
import type { Awaitable, ReaderOffer, ReadPlan } from "../interface/implementation.js";
import { passedOver } from "../interface/passed-over.js";

type Read = (document: Uint8Array, plan: ReadPlan, options: ReadOptions) => Awaitable<Value[]>;

function cycling<Item>(items: ArrayLike<Item>): () => Item {
  let turn = 0;
  return () => items[turn++ % items.length]!;
}

function* inChunks(
  document: Uint8Array,
  sizes: readonly number[] = [document.length],
): Generator<Uint8Array> {
  const nextSize = cycling(sizes);
  for (let at = 0; at < document.length;) yield document.subarray(at, (at += nextSize()));
}

/** What a cursor shows up to the end of its container, each value treated as the next letter says. */
function walk(reader: Reader, nextLetter: () => string): (Value | Field)[] {
  const seen: (Value | Field)[] = [];
  for (let type = reader.next(); type !== undefined; type = reader.next()) {
    const letter = nextLetter();
    if (letter === "o" && reader.depth > 0) break;
    const name = reader.fieldName();
    let value: Value;
    if (letter !== "r") value = passedOver(type);
    else if (reader.isNull || !isContainerType(type)) value = reader.value();
    else {
      const annotations = reader.annotations();
      reader.stepIn();
      value = makeValue(type, walk(reader, nextLetter) as Value[], annotations);
      reader.stepOut();
    }
    seen.push(name ? { name, value } : value);
  }
  return seen;
}

function walkAll(reader: Reader, letters = "r"): Value[] {
  return walk(reader, cycling(letters)) as Value[];
}

export const READERS: readonly (ReaderOffer & { read: Read })[] = [
  { name: "load", read: (document, _, options) => load(document, options) },
  {
    name: "cursor",
    walks: true,
    read: (document, plan, options) => walkAll(openReader(document, options), plan.walk),
  },
  {
    name: "tokens",
    walks: true,
    read: (document, plan, options) =>
      walkAll(new TokenReader(tokenize(openReader(document, options))), plan.walk),
  },
  {
    name: "chunks",
    chunks: true,
    async read(document, { chunks }, options) {
      const values: Value[] = [];
      for await (const value of loadChunks(inChunks(document, chunks), options)) values.push(value);
      return values;
    },
  },
  {
    name: "chunk-cursor",
    chunks: true,
    walks: true,
    async read(document, { chunks, walk: letters = "r" }, options) {
      const nextLetter = cycling(letters);
      const batches: Value[][] = [];
      for await (const reader of openChunks(inChunks(document, chunks), options))
        batches.push(walk(reader, nextLetter) as Value[]);
      return batches.flat();
    },
  },
];
