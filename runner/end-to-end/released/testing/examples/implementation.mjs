// A library in the runner's own process. Here it is this package's codec: put calls to yours in its place.
import { isInvalidData, load } from "ion-conformance/codec";

/** @type {import("ion-conformance").Connect} */
export const connect = (catalog) => ({
  name: "example",
  version: "1.0.0",
  capabilities: {
    ionVersions: ["1.0"],
    encodings: ["text", "binary"],
    catalog: true,
    unknownSymbols: "source",
    writes: [],
    equality: false,
  },
  read(document) {
    try {
      return { status: "ok", values: load(document, { catalog }) };
    } catch (thrown) {
      if (isInvalidData(thrown)) return { status: "rejected", message: String(thrown) };
      throw thrown;
    }
  },
});
