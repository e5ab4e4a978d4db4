import {
  type Catalog,
  equivalent,
  IonError,
  isInvalidData,
  type Limits,
  load,
  serialize,
} from "../../../codec/index.js";
import { StreamReader } from "../../../codec/internal.js";
import type { Answer, Capabilities, Crashed, Implementation, Rejected } from "../interface/implementation.js";
import { PACKAGE_VERSION } from "../../system/package-root.js";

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
  return {
    name: REFERENCE_NAME,
    version: PACKAGE_VERSION,
    capabilities: CAPABILITIES,
    read: (document) => attempt(() => ({ values: load(document, options) })),
    rewrite: (document, encoding) =>
      attempt(() => {
        const reader = StreamReader.open(document, options);
        const values = reader.remainingValues();
        const format = encoding === "binary" ? "binary" : "lines";
        return { document: serialize(values, { format, ionVersion: reader.context.newestVersion, limits }) };
      }),
    compare: (left, right) =>
      attempt(() => ({ equal: equivalent(load(left, options), load(right, options)) })),
  };
}
