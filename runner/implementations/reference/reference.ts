import { type Catalog, equivalent, IonError, isInvalidData, type Limits, serialize } from "../codec/index.js";
import { type Reading, Specimen } from "./evaluate/specimen.js";
import type { Capabilities, Crashed, Implementation, Rejected } from "./implementation.js";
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
function refusal(error: unknown): Rejected | Crashed {
  if (!(error instanceof IonError))
    return { status: "error", message: `a bug in the reference: ${String(error)}` };
  if (isInvalidData(error)) return { status: "rejected", message: error.message, code: error.code };
  return { status: "error", message: error.message };
}

/** Our own codec, as one implementation among others. */
export function connectReference(catalog: Catalog, limits?: Partial<Limits>): Implementation {
  const readingOf = (document: Uint8Array): Reading => Specimen.readingOf(document, { catalog, limits });
  return {
    name: REFERENCE_NAME,
    version: PACKAGE_VERSION,
    capabilities: CAPABILITIES,
    read(document) {
      const { values, error } = readingOf(document);
      return error ? refusal(error) : { status: "ok", values };
    },
    rewrite(document, encoding) {
      const { values, error, newestVersion: ionVersion } = readingOf(document);
      if (error) return refusal(error);
      try {
        return {
          status: "ok",
          document: serialize(values, {
            format: encoding === "binary" ? "binary" : "lines",
            ionVersion,
            limits,
          }),
        };
      } catch (thrown) {
        return refusal(thrown);
      }
    },
    compare(left, right) {
      const [first, second] = [readingOf(left), readingOf(right)];
      const error = first.error ?? second.error;
      return error ? refusal(error) : { status: "ok", equal: equivalent(first.values, second.values) };
    },
  };
}
