export type { ChunkSource } from "./chunks/chunk-feed.js";
export { loadChunks, openChunks } from "./chunks/load-chunks.js";
export { difference, type Path, type Violation } from "./compare/difference.js";
export { equivalent } from "./compare/equivalence.js";
export { Catalog, type CatalogEntry, type SharedModule, type SharedTable } from "./context/catalog.js";
export type { IonVersion } from "./context/encoding-context.js";
export { type ErrorCode, IonError, isInvalidData, isLimitError, type Position } from "./errors/error.js";
export { DEFAULT_LIMITS, type Limits } from "./errors/limits.js";
export { inspect, type InspectOptions } from "./inspect/inspect.js";
export type { InspectRow } from "./inspect/row.js";
export { type Decimal, decimal } from "./model/decimal.js";
export { type Int, toInt } from "./model/int.js";
export {
  importedToken,
  type ImportSource,
  sameToken,
  SYMBOL_ZERO,
  type SymbolToken,
  textToken,
} from "./model/symbol-token.js";
export {
  sameInstant,
  type Timestamp,
  timestamp,
  timestampFault,
  type TimestampPrecision,
} from "./model/timestamp.js";
export {
  type ContainerType,
  elementsOf,
  type Field,
  ion,
  ION_TYPES,
  type IonType,
  isContainerType,
  makeValue,
  type Payloads,
  textOf,
  type TextSpan,
  type Value,
  withAnnotations,
} from "./model/value.js";
export { childrenOf, fieldsOf, forEachToken, forEachValue, mapTokens } from "./model/walk.js";
export { type Element, group, invocation } from "./raw/element.js";
export { load, openReader } from "./reader/load.js";
export type { ReadOptions } from "./reader/options.js";
export { Reader } from "./reader/reader.js";
export { ValueReader } from "./reader/value-reader.js";
export type { TextStyle } from "./text/raw-text-writer.js";
export { copyTokens, copyValue } from "./tokens/copy.js";
export { replayTokens } from "./tokens/replay.js";
export type { Instruction, Token, TokenStream } from "./tokens/token.js";
export { TokenReader } from "./tokens/token-reader.js";
export { tokenize } from "./tokens/tokenize.js";
export type { WriteOptions } from "./writer/options.js";
export { toText } from "./writer/to-text.js";
export { serialize, type SymbolLike, Writer } from "./writer/writer.js";
