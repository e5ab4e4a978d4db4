import { IonError, type ReadOptions, type SymbolToken, type TextSpan } from "../../codec/index.js";
import {
  ByteBuffer,
  quote,
  RawBinary11Writer,
  RawTextWriter,
  writeBinaryVersionMarker,
  writeElements,
} from "../../codec/internal.js";
import type { Fragment } from "../tree/clauses.js";
import { DraftDocument } from "./draft-document.js";
import { HelperSymbols } from "./helper-symbols.js";

export type Encoding = "text" | "binary";

export interface BuiltDocument {
  readonly encoding: Encoding;
  readonly bytes: Uint8Array;
  /** The length of the document after each fragment but the last. */
  readonly setUpLengths: readonly number[];
}

/** The fragments cannot be said in this encoding. */
export interface Unbuildable {
  readonly encoding: Encoding;
  readonly reason: string;
}

/** A fragment names a slot of a table that the document has not imported. */
export class UnknownImport extends Error {
  constructor(
    message: string,
    readonly span: TextSpan,
  ) {
    super(message);
  }
}

export const MIXED_REASON = "the path mixes text and binary fragments, so it makes no document";

const LF = 0x0a;

function addressIn(draft: DraftDocument, { id, source }: SymbolToken, { span }: Fragment): number {
  if (source === undefined) return id ?? 0;
  const address = draft.context().symbols.idOfImport(source.table, source.position);
  if (address !== undefined) return address;
  throw new UnknownImport(
    `no import gives position ${source.position} of ${quote(source.table)} an ID at this point`,
    span,
  );
}

function buildText(fragments: readonly Fragment[], options: ReadOptions): BuiltDocument {
  const draft = new DraftDocument(false, options);
  const { out } = draft;
  const lengths = fragments.map((fragment) => {
    // A line end also closes a comment that the last fragment left open.
    if (out.length > 0 && out.bytes[out.length - 1] !== LF) out.byte(LF);
    if (fragment.kind !== "abstract") out.append(fragment.bytes);
    else {
      for (const item of fragment.items) {
        if (item.type === "ivm") {
          out.ascii(`$ion_${item.major}_${item.minor}\n`);
          continue;
        }
        // The draft can be read only between values.
        const writer = new RawTextWriter(fragment.namesImports ? new ByteBuffer() : out, "lines");
        writeElements(writer, [item], (token) => token.text ?? addressIn(draft, token, fragment));
        if (writer.out !== out) out.append(writer.out.view());
      }
    }
    return out.length;
  });
  return { encoding: "text", bytes: out.view(), setUpLengths: lengths.slice(0, -1) };
}

function buildBinary(fragments: readonly Fragment[], options: ReadOptions): BuiltDocument {
  const draft = new DraftDocument(true, options);
  const { out } = draft;
  let current: Fragment;
  const addressOf = (token: SymbolToken): number => addressIn(draft, token, current);
  const helpers = new HelperSymbols(draft, addressOf);
  const lengths = fragments.map((fragment) => {
    current = fragment;
    if (fragment.kind !== "abstract") {
      if (fragment.bytes.length > 0) helpers.remove();
      out.append(fragment.bytes);
      return out.length;
    }
    for (const item of fragment.items) {
      if (item.type === "ivm") {
        writeBinaryVersionMarker(out, item.major, item.minor);
        helpers.forget();
        continue;
      }
      if (out.length === 0) writeBinaryVersionMarker(out, 1, 0);
      const context = draft.context();
      if (context.version === "1.0") helpers.write(item);
      else {
        const writer = new RawBinary11Writer(new ByteBuffer(), context);
        writeElements(writer, [item], (token) => token.text ?? addressOf(token));
        out.append(writer.out.view());
      }
    }
    return out.length;
  });
  // Without a marker, no bytes at all would be the text document over again.
  if (out.length === 0 && fragments.every(({ kind }) => kind === "abstract"))
    writeBinaryVersionMarker(out, 1, 0);
  return { encoding: "binary", bytes: out.view(), setUpLengths: lengths.slice(0, -1) };
}

function build(
  encoding: Encoding,
  fragments: readonly Fragment[],
  options: ReadOptions,
): BuiltDocument | Unbuildable {
  try {
    return (encoding === "text" ? buildText : buildBinary)(fragments, options);
  } catch (error) {
    if (!(error instanceof IonError)) throw error;
    return { encoding, reason: `${encoding} cannot say the same: ${error.reason}` };
  }
}

export function mixesEncodings(fragments: readonly Fragment[]): boolean {
  return fragments.some(({ kind }) => kind === "text") && fragments.some(({ kind }) => kind === "binary");
}

/** The documents of a case: one if it has a text or binary fragment, else one in each encoding. */
export function assemble(
  fragments: readonly Fragment[],
  options: ReadOptions = {},
): (BuiltDocument | Unbuildable)[] {
  if (mixesEncodings(fragments)) return [{ encoding: "text", reason: MIXED_REASON }];
  const concrete = fragments.find(({ kind }) => kind !== "abstract")?.kind as Encoding | undefined;
  return (concrete ? [concrete] : (["text", "binary"] as const)).map((encoding) =>
    build(encoding, fragments, options),
  );
}
