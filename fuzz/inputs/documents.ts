import { type IonVersion, serialize, type WriteOptions } from "../../codec/index.js";
import { type Random, times } from "../random.js";
import { macroText } from "./macros.js";
import { hexPieces, mutate, textPieces } from "./mutate.js";
import { suiteDocuments } from "./suite.js";
import { anyValue } from "./values.js";

export const TEXT_PIECES = textPieces(
  ..."{ } [ ] ( ) {{ }} , : :: ' ''' \" \\ \\u \\U0001 \\x \\ud800 // /* */ . - + _ 0x 0b e d T Z = 9".split(
    " ",
  ),
  ..."null. +inf nan $0 $10 $99999999999999999999 $ion_1_0 $ion_1_1 $ion:: $ion_literal:: 2007-02-28T".split(
    " ",
  ),
  ..."(: (:: (. (.. (% (:values (:repeat 1e400 0d-99999999999 é".split(" "),
  ...[" ", "\n", "\r\n", "\0", "{a:", "$ion_symbol_table::{imports:$ion_symbol_table,symbols:['''s''']}"],
  '$ion_symbol_table::{imports:[{name:"t",version:1,max_id:4000000000}]}',
);

const BINARY_PIECES =
  hexPieces(`00 01 0E 0F 7F 80 81 8E BE C0 D1 DE E0 E3 EE EF F0 F1 F2 F3 F5 F7 F8 FB FF 01F0 EF01 EF04
  E00100EA E00101EA 7F7F7F7FFF 7F7F7F7F7F7F7F7FFF F0FFFFFFFF 00FFFFFFFFFFFFFFFF EDA080 C080`);

const MARKER_BYTES = 4;

export function anyWriteOptions(random: Random, isBinary: boolean, ionVersion: IonVersion): WriteOptions {
  const format = isBinary ? "binary" : random.pick(["compact", "lines", "pretty"] as const);
  if (isBinary && ionVersion === "1.0") return { format };
  return {
    format,
    ionVersion,
    symbols: random.pick(["ids", "inline"] as const),
    delimited: random.chance(0.4),
  };
}

function widened(text: Uint8Array, random: Random): Uint8Array {
  const units = Buffer.from((random.chance(0.5) ? "\ufeff" : "") + Buffer.from(text).toString(), "utf16le");
  const points = (): Buffer =>
    Buffer.from(Uint32Array.from([...units.toString("utf16le")], (c) => c.codePointAt(0)!).buffer);
  return random.pick([() => units, () => units.swap16(), points, () => points().swap32()])();
}

/** Written by our writer, or taken from the bundled suite, which has the spellings that the writer never uses. */
function soundDocument(random: Random, isBinary: boolean, version: IonVersion): Uint8Array {
  if (random.chance(0.6)) return random.pick(suiteDocuments(isBinary, version));
  const values = times(random.between(1, 4), () => anyValue(random));
  return serialize(values, anyWriteOptions(random, isBinary, version));
}

export function damagedDocument(random: Random, isBinary: boolean, version: IonVersion): Uint8Array {
  const document = soundDocument(random, isBinary, version);
  if (random.chance(0.1)) return document;
  if (isBinary) return mutate(document, random, BINARY_PIECES, MARKER_BYTES);
  if (random.chance(0.05)) return mutate(widened(document, random), random, BINARY_PIECES);
  return mutate(document, random, TEXT_PIECES, version === "1.1" ? "$ion_1_1 ".length : 0);
}

export function macroDocument(random: Random): Uint8Array {
  const text = Buffer.from(macroText(random));
  return random.chance(0.8) ? text : mutate(text, random, TEXT_PIECES);
}

export function anyDocument(random: Random): Uint8Array {
  if (random.chance(0.15)) return macroDocument(random);
  return damagedDocument(random, random.chance(0.5), random.pick(["1.0", "1.1"] as const));
}
