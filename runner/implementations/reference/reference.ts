import {
  type Catalog,
  equivalent,
  IonError,
  type IonVersion,
  isInvalidData,
  type Limits,
  load,
  serialize,
  type Value,
} from "../../../codec/index.js";
import { StreamReader } from "../../../codec/internal.js";
import type { Answer, Capabilities, Crashed, Implementation, Rejected } from "../interface/implementation.js";
import { PACKAGE_VERSION } from "../../system/package-root.js";
import { EDIT_KINDS } from "../interface/edits.js";
import { READERS } from "./readers.js";
import { editTree } from "./tree.js";
import { WRITERS } from "./writers.js";

export const REFERENCE_NAME = "reference";

const CAPABILITIES: Capabilities = {
  ionVersions: ["1.0", "1.1"],
  encodings: ["text", "binary", "utf-16", "utf-32"],
  catalog: true,
  unknownSymbols: "source",
  writes: ["text", "binary"],
  writeVersions: ["1.0", "1.1"],
  equality: true,
  readers: READERS,
  writers: WRITERS,
  trees: [{ name: "values", edits: EDIT_KINDS }],
};

interface Reading {
  readonly values: Value[];
  readonly version: IonVersion;
}

/** Only invalid data is a rejection. A limit or a bug in the codec is an error, which satisfies nothing. */
function refusal(error: unknown): Rejected | Crashed {
  if (!(error instanceof IonError))
    return { status: "error", message: `a bug in the reference: ${String(error)}` };
  if (isInvalidData(error)) return { status: "rejected", message: error.message, code: error.code };
  return { status: "error", message: error.message };
}

function attempt<Result>(work: () => Result): Answer<Result> {
  try {
    return { status: "ok", ...work() };
  } catch (error) {
    return refusal(error);
  }
}

/** Our own codec, as one implementation among others. It shares no reading with the oracle that judges it. */
export function connectReference(catalog: Catalog, limits?: Partial<Limits>): Implementation {
  const options = { catalog, limits };
  // A document is read and then rewritten twice, and a few take long to read.
  const readings = new WeakMap<Uint8Array, WeakRef<Reading>>();
  const readingOf = (document: Uint8Array): Reading => {
    const known = readings.get(document)?.deref();
    if (known) return known;
    const reader = StreamReader.open(document, options);
    const reading = { values: reader.remainingValues(), version: reader.context.newestVersion };
    readings.set(document, new WeakRef(reading));
    return reading;
  };
  const loadOne = (document: Uint8Array): Value => load(document, options)[0]!;
  return {
    name: REFERENCE_NAME,
    version: PACKAGE_VERSION,
    capabilities: CAPABILITIES,
    read: (document) => attempt(() => ({ values: readingOf(document).values })),
    async readVia(document, plan) {
      try {
        const { read } = READERS.find(({ name }) => name === plan.reader)!;
        return { status: "ok", values: await read(document, plan, options) };
      } catch (error) {
        return refusal(error);
      }
    },
    write: (request) =>
      attempt(() => ({
        document: WRITERS.find(({ name }) => name === request.writer)!.write(request, limits),
      })),
    edit: ({ document, edits, expected }) =>
      attempt(() => {
        const originals: Value[] = [];
        let value = loadOne(document);
        for (const edit of edits) {
          if (edit.edit.startsWith("copy")) originals.push(value);
          value = editTree(value, edit, loadOne);
        }
        const [text, binary] = (["compact", "binary"] as const).map((format) =>
          serialize([value], { format, limits }),
        );
        return { value, originals, text, binary, equal: equivalent(value, loadOne(expected)) };
      }),
    rewrite: (document, encoding, wanted) =>
      attempt(() => {
        const { values, version } = readingOf(document);
        const format = encoding === "binary" ? "binary" : "lines";
        return {
          document: serialize(values, { format, ionVersion: wanted ?? version, limits }),
        };
      }),
    compare: (left, right) =>
      attempt(() => ({ equal: equivalent(load(left, options), load(right, options)) })),
  };
}
