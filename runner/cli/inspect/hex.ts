import { UsageError } from "../../system/usage-error.js";

/** A line of `xxd`, and one of `hexdump -C`: an offset, the bytes, and then their characters. */
const XXD_LINE = /^\s*[\da-f]{7,}: ([\da-f]+(?: [\da-f]+)*)(?: {2}.*)?$/i;
const HEXDUMP_LINE = /^\s*[\da-f]{7,} {2}([\da-f ]+)\|.*\|\s*$/i;
const LAST_OFFSET = /^\s*[\da-f]{7,}\s*$/i;

function withoutMargins(lines: readonly string[]): string[] {
  const isHexdump = lines.some((line) => HEXDUMP_LINE.test(line));
  return lines
    .filter((line) => !(isHexdump && LAST_OFFSET.test(line)))
    .map((line) => (XXD_LINE.exec(line) ?? HEXDUMP_LINE.exec(line))?.[1] ?? line);
}

function digitsOf(word: string): string {
  const [, escaped, prefixed, bare] = /^(?:\\x([\da-f]{2})|0x([\da-f]+)|([\da-f]+))$/i.exec(word) ?? [];
  const digits = escaped ?? prefixed?.padStart(2, "0") ?? bare;
  if (digits !== undefined && digits.length % 2 === 0) return digits;
  const fault = digits === undefined ? "is not hex" : "has an odd number of digits";
  throw new UsageError(
    `--hex: ${JSON.stringify(word.length > 40 ? `${word.slice(0, 40)}…` : word)} ${fault}`,
  );
}

/** Bytes as people type them, or paste them from source code or a hex dump. */
export function parseHex(text: string): Buffer {
  const words = withoutMargins(text.split(/\r?\n/))
    .join(" ")
    .split(/[\s,;:_"'`()[\]{}]+|(?=\\x)/)
    .filter((word) => word !== "");
  if (words.length === 0) throw new UsageError("--hex was given no bytes");
  return Buffer.from(words.map(digitsOf).join(""), "hex");
}
