import type { Encoding } from "../../assembly/assemble.js";

type Topics = Readonly<Record<string, readonly string[]>>;

// The IDs are those of ion-tests/rules. The rule that a failure most likely breaks comes first.

const COMMON: Topics = {
  depth: ["model.nesting"],
  elements: ["container.any-value"],
  "repeated-names": ["struct.repeated-names"],
  "symbol-length": ["string.any-length"],
  table: ["symbols.table"],
  append: ["symbols.append"],
  reset: ["symbols.table.scope"],
  "version-marker": ["symbols.marker.reset"],
  import: ["symbols.import.order", "symbols.import.max-id"],
  "huge-import": ["symbols.import.huge-max-id", "symbols.import.max-id"],
  range: ["symbols.id-range"],
};

const TEXT: Topics = {
  int: ["int.any-size"],
  decimal: ["decimal.any-size"],
  float: ["text.float"],
  timestamp: ["text.timestamp", "timestamp.fraction"],
  string: ["string.any-length"],
  "non-ascii-string": ["string.any-length", "string.code-points"],
  "escaped-string": ["string.any-length", "text.escape.simple", "text.escape.code-point"],
  "long-string": ["text.long-string", "string.any-length"],
  clob: ["clob.bytes"],
  blob: ["blob.bytes"],
  list: ["text.list"],
  sexp: ["text.sexp"],
  struct: ["text.struct"],
  symbol: ["text.symbol.identifier"],
  annotation: ["annotation.any-value", "text.annotation"],
  "field-name": ["text.struct.field-name"],
  stream: ["text.stream"],
  "line-comment": ["text.comment.line"],
  "block-comment": ["text.comment.block"],
  whitespace: ["text.whitespace"],
  "utf-8": ["string.code-points"],
  escapes: ["text.escape.simple", "text.escape.code-point"],
  "long-escape": ["text.escape.code-point"],
  "line-ends": ["text.escape.line-end", "text.long-string.line-ends"],
  quotes: ["text.long-string.join", "text.symbol.quoted"],
  segments: ["text.long-string.join"],
  lobs: ["text.blob", "text.clob"],
  comments: ["text.comment.line", "text.comment.block"],
  keywords: ["text.null", "text.bool"],
  numbers: ["text.int.base-ten", "text.int.hex", "text.decimal", "text.float", "text.float.special"],
  "base-two": ["text.int.base-two"],
  underscores: ["text.int.underscore"],
  symbols: ["text.symbol.identifier", "text.symbol.id", "text.operator", "text.annotation"],
};

const BINARY: Topics = {
  length: ["binary.length"],
  overrun: ["binary.length.contained", "stream.complete-values"],
  int: ["int.any-size"],
  "negative-int": ["int.any-size"],
  decimal: ["decimal.any-size"],
  timestamp: ["binary.timestamp", "timestamp.fraction"],
  string: ["string.any-length"],
  "non-ascii-string": ["string.any-length", "string.code-points"],
  clob: ["clob.bytes"],
  blob: ["blob.bytes"],
  list: ["binary.list"],
  sexp: ["binary.sexp"],
  struct: ["binary.struct"],
  "sorted-struct": ["binary.struct.sorted"],
  padding: ["binary.pad"],
  symbol: ["binary.symbol"],
  annotation: ["annotation.any-value", "binary.annotation"],
  "field-name": ["binary.struct"],
  stream: ["binary.length"],
  "utf-8": ["binary.string"],
  numbers: ["binary.int", "binary.float", "binary.decimal"],
  "float-32": ["binary.float"],
  headers: ["binary.length", "binary.varuint"],
  symbols: ["binary.varuint", "binary.symbol", "binary.annotation"],
};

/** The IDs of the rules on some topics. */
export function rulesOf(encoding: Encoding, ...topics: string[]): string[] {
  const own = encoding === "text" ? TEXT : BINARY;
  const ids = topics.flatMap((topic) => {
    const rules = own[topic] ?? COMMON[topic];
    if (rules === undefined) throw new Error(`no ${encoding} rules are listed for ${topic}`);
    return rules;
  });
  return [...new Set(ids)];
}
