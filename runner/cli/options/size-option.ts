import { singleOption, type WordOption } from "./word-options.js";

const UNITS: Readonly<Record<string, number>> = { "": 1, k: 2 ** 10, m: 2 ** 20 };
const LARGEST = 256 * 2 ** 20;

function parseSize(word: string): number {
  const [, digits, unit = ""] = /^(\d{1,9}) ?(?:([km])(?:i?b)?)?$/i.exec(word) ?? [];
  const size = Number(digits) * UNITS[unit.toLowerCase()]!;
  if (size <= LARGEST) return size;
  throw new Error(`--max-size takes a size from 0 to 256MiB, such as 64MiB, not ${JSON.stringify(word)}`);
}

export function maxSizeOption(describe: string): WordOption<number> {
  const word = singleOption("max-size", describe);
  return { ...word, coerce: (given) => parseSize(word.coerce(given)) };
}
