import {
  type Catalog,
  equivalent,
  IonError,
  isInvalidData,
  type Limits,
  type ReadOptions,
  serialize,
  type Value,
} from "../codec/index.js";
import { StreamReader } from "../codec/reader/stream-reader.js";
import type { Answer, Capabilities, Implementation } from "./implementation.js";
import { PACKAGE_VERSION } from "./package-root.js";

export const REFERENCE_NAME = "reference";

const CAPABILITIES: Capabilities = {
  ionVersions: ["1.0", "1.1"],
  encodings: ["text", "binary", "utf-16", "utf-32"],
  catalog: true,
  unknownSymbols: "source",
  writes: ["text", "binary"],
  equality: true,
};

/** Only invalid data is a rejection. A limit or a bug in the codec is an error, which satisfies nothing. */
export function answering<Result>(work: () => Result): Answer<Result> {
  try {
    return { status: "ok", ...work() };
  } catch (error) {
    if (!(error instanceof IonError))
      return { status: "error", message: `a bug in the reference: ${String(error)}` };
    if (isInvalidData(error)) return { status: "rejected", message: error.message, code: error.code };
    return { status: "error", message: error.message };
  }
}

/** Our own codec, as one implementation among others. */
export function connectReference(catalog: Catalog, limits?: Partial<Limits>): Implementation {
  const options: ReadOptions = { catalog, limits };
  const valuesOf = (document: Uint8Array): Value[] => StreamReader.open(document, options).remainingValues();
  return {
    name: REFERENCE_NAME,
    version: PACKAGE_VERSION,
    capabilities: CAPABILITIES,
    read: (document) => answering(() => ({ values: valuesOf(document) })),
    rewrite: (document, encoding) =>
      answering(() => {
        const reader = StreamReader.open(document, options);
        const values = reader.remainingValues();
        const format = encoding === "binary" ? "binary" : "lines";
        return { document: serialize(values, { format, ionVersion: reader.context.newestVersion, limits }) };
      }),
    compare: (left, right) => answering(() => ({ equal: equivalent(valuesOf(left), valuesOf(right)) })),
  };
}
