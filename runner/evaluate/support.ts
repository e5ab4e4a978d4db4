import { forEachToken, type IonVersion, mapTokens, SYMBOL_ZERO, type Value } from "../../codec/index.js";
import { detectFormat } from "../../codec/internal.js";
import type { Capabilities } from "../implementations/interface/implementation.js";
import type { Specimen } from "../suite/cases/specimen.js";

export const NO_SOURCES = "it does not say which table a symbol with unknown text came from";

/** The most that must be known of symbols with unknown text to report these values. */
export function unknownSymbolsIn(values: readonly Value[]): Capabilities["unknownSymbols"] {
  let needed: Capabilities["unknownSymbols"] = "none";
  forEachToken(values, ({ text, source }) => {
    if (text === undefined && needed !== "source") needed = source === undefined ? "anonymous" : "source";
  });
  return needed;
}

export function withoutSources(values: readonly Value[]): Value[] {
  return values.map((value) => mapTokens(value, (token) => (token.text === undefined ? SYMBOL_ZERO : token)));
}

export function lacksVersion(version: IonVersion): string {
  return `it does not support Ion ${version}`;
}

/** Why an implementation cannot be asked about a document, by its own account of what it offers. */
export function unsupported(
  capabilities: Capabilities,
  specimen: Specimen,
  version: IonVersion,
): string | undefined {
  if (!capabilities.ionVersions.includes(version)) return lacksVersion(version);
  if (!capabilities.encodings.includes(specimen.encoding)) return `it does not read ${specimen.encoding}`;
  const wide =
    specimen.encoding === "text" ? /^utf-(16|32)/.exec(detectFormat(specimen.bytes).format)?.[0] : undefined;
  // Stray zero bytes in a bad document look like UTF-16 too, and any reader can be asked to reject those.
  if (
    wide &&
    !capabilities.encodings.includes(wide as "utf-16" | "utf-32") &&
    !specimen.reading().isInvalid
  ) {
    return `it does not read ${wide.toUpperCase()}`;
  }
  if (!capabilities.catalog && specimen.reading().usesCatalog) return "it does not take a catalog";
  if (capabilities.unknownSymbols === "none" && unknownSymbolsIn(specimen.reading().values) !== "none") {
    return "it does not report symbols with unknown text";
  }
  return undefined;
}
