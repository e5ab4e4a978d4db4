import { checkDepth, mayNestTooDeep, parseJson } from "./json-text.js";
import { ResultsError } from "./results-error.js";
import { isObject } from "./shape.js";

/** The lines under one `"cases":[` or `"details":{`, parsed one by one. */
interface Block {
  isList: boolean;
  /** Cases, or pairs of an ID and a detail. */
  items: unknown[];
  endsInComma: boolean;
}

const KEY = /^"[^"\\]*(?:\\.[^"\\]*)*"/;
/** No string can be much longer in Node. */
const MAX_TEXT_LENGTH = 2 ** 29 - 64;

function parseItem(text: string, isCase: boolean): unknown {
  try {
    if (isCase) return JSON.parse(text);
    // Parsed as one object, each ID would cost a hidden class.
    const colon = KEY.exec(text)?.[0].length ?? 0;
    return text[colon] === ":" && [JSON.parse(text.slice(0, colon)), JSON.parse(text.slice(colon + 1))];
  } catch {
    return undefined;
  }
}

/**
 * Reads JSON that is given in pieces. Where a case or a detail has a line to itself, it is parsed
 * alone and leaves a marker in the rest, which is parsed whole. So any JSON reads as `JSON.parse`
 * would read it, and a file that we wrote may be larger than a string can be.
 */
export class LineReader {
  private readonly marker = `lines ${crypto.randomUUID()}`;
  private readonly blocks = new Map<string, Block>();
  private block: Block | undefined;
  private rest = "";
  private partial = "";
  private lineNumber = 0;
  /** The last line that was expected to stand alone and did not. */
  private oddLine: number | undefined;

  write(piece: string): void {
    let start = 0;
    for (let end = piece.indexOf("\n"); end >= 0; end = piece.indexOf("\n", start)) {
      this.addLine(this.joined(this.partial, piece.slice(start, end + 1)));
      this.partial = "";
      start = end + 1;
    }
    this.partial = this.joined(this.partial, piece.slice(start));
  }

  end(): unknown {
    this.addLine(this.partial);
    this.closeBlock();
    const text = this.rest.replace(/^\ufeff/, "");
    const json = parseJson(text, this.blocks.size > 0 ? (this.oddLine ?? this.lineNumber) : undefined);
    checkDepth(json);
    return this.blocks.size > 0 ? JSON.parse(text, (_, value) => this.restored(value)) : json;
  }

  private joined(start: string, end: string): string {
    if (start.length + end.length <= MAX_TEXT_LENGTH) return start + end;
    throw new ResultsError(
      `from line ${this.oddLine ?? 1} it does not have one case a line, as --report json writes it, and it is too large to read otherwise`,
    );
  }

  private addLine(whole: string): void {
    this.lineNumber++;
    const line = whole.trimEnd();
    if (this.block && this.addItem(this.block, line)) return;
    if (this.block && !line.startsWith(this.block.isList ? "]" : "}")) this.oddLine = this.lineNumber;
    this.closeBlock();
    this.rest = this.joined(this.rest, whole);
    const isList = line.endsWith('"cases":[');
    if (isList || line.endsWith('"details":{')) this.block = { isList, items: [], endsInComma: true };
  }

  private addItem(block: Block, line: string): boolean {
    if (!block.endsInComma || !line.startsWith(block.isList ? "{" : '"')) return false;
    const endsInComma = line.endsWith(",");
    const text = endsInComma ? line.slice(0, -1) : line;
    const item = parseItem(text, block.isList);
    if (!item) return false;
    if (mayNestTooDeep(text)) checkDepth(item);
    block.items.push(item);
    block.endsInComma = endsInComma;
    return true;
  }

  private closeBlock(): void {
    const { block } = this;
    this.block = undefined;
    if (!block || block.items.length === 0) return;
    const marker = `${this.marker} ${this.blocks.size}`;
    this.blocks.set(marker, block);
    this.rest += `"${marker}"${block.isList ? "" : ":0"}${block.endsInComma ? "," : ""}\n`;
  }

  private restored(value: unknown): unknown {
    if (Array.isArray(value)) return this.blocks.get(value[0])?.items.concat(value.slice(1)) ?? value;
    if (!isObject(value)) return value;
    const marker = Object.keys(value).find((key) => this.blocks.has(key));
    if (marker === undefined) return value;
    const others = Object.entries(value).filter(([key]) => key !== marker);
    return Object.fromEntries((this.blocks.get(marker)?.items as [string, unknown][]).concat(others));
  }
}
