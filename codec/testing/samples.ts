import { load, Writer } from "../index.js";
import { binary10, binary11, hex, utf8 } from "./bytes.js";

/** Binary Ion 1.1 that defines macros, from address 0, and goes on with the given bytes. */
export function withMacros(definitions: string, body: string): Uint8Array {
  const writer = new Writer({ format: "binary", ionVersion: "1.1" }).defineMacros(load(definitions));
  return new Uint8Array(Buffer.concat([writer.close(), hex(body)]));
}

export const SHAPES = `
  (macro point (flex_int::x flex_int::y) {x: (%x), y: (%y)})
  (macro line (point::from point::to) [(%from), (%to)])
  (macro bytes (uint8::b*) [(%b)])
  (macro path (point::p+) ((%p)))
  (macro five (a? b? c? d? e?) [(%a), (%b), (%c), (%d), (%e)])
  (macro tagless (flex_sym::s flex_string::t float16::f int16::i) [(%s), (%t), (%f), (%i)])`;

/** Valid documents that use what the writer never does: comments, padding, chunks, every kind of e-expression. */
export const SAMPLES = {
  text10: Buffer.from(
    `\ufeff$ion_1_0 // é\r\n$ion_symbol_table::{symbols:["a", "b"]} $10 /* ] */ :: $11\r'''x\r\ny''' /**/ '''é😀''' 12 ` +
      `1.5e3 2007-02-23T12:14:33.079-08:00 null.int {{ aGk= }} {{ '''a''' '''b''' }} "q\\"\\\r\n\\u00e9" ` +
      `{a:[1,2,],'b c':(+ - a::b -inf),"d":0x1F} 'x'::'y'::z "s"[]"t" 1_000 -0. sym`,
  ),
  text11: Buffer.from(
    `$ion_1_1 (:add_macros ${SHAPES}) (:add_symbols s) $1 (:line (1 2) (3 4)) (:bytes 1 2 3) ` +
      `{a:(:values 1 2), (:make_field b 3)} (:$ion::repeat 2 (:: x y)) (:parse_ion "1 [2]") ` +
      `$ion::(module m (macros (macro k () 7)) (symbols ["w"])) $ion::(encoding m) (:m::k) $2 ` +
      `$ion_literal::$ion::(a) $ion_1_0 $4`,
  ),
  binary10: binary10(
    `00 02 FF FF E7 81 83 D4 87 B2 81 61 71 0A D1 86 84 21 01 85 31 02 D7 80 01 00 84 20 85 00 ` +
      `E5 82 84 8A B1 00 68 80 0F D0 81 81 80 80 80 52 C1 0F A2 01 02 48 3F F8 00 00 00 00 00 00 0F ` +
      `E0 01 00 EA 71 04 00`,
  ),
  binary11: binary11(
    `EC ED 05 93 C6 E8 15 FB ${utf8("foo")} 6F E6 01 60 F1 61 01 EC F2 F0 F0 F3 FF 61 6A 09 EC 01 60 EB 09 01 F0 ` +
      `D9 09 6E 01 FF 61 60 01 80 EA 84 35 7D CB 1A 02 72 FF 0F FE 05 01 02 EE 0E E0 01 00 EA 21 01 E0 01 01 EA EC`,
  ),
  macros: withMacros(
    SHAPES,
    `00 03 05  01 03 05 07 09  02 00  02 01 07  02 02 07 01 02 03  02 02 01 05 01 02 03 03 01 ` +
      `03 02 01 05 03 05 05 07 09 01  04 11 01 61 01 61 03 61 05  05 FF 61 03 62 00 3C FF FF ` +
      `F4 01 03 05  F5 01 05 03 05  EF 01 02 01 61 01 EC EF 00 F0  EF 01 02 05 61 01 ` +
      `F3 01 EF 10 A1 6B 60 09 EF 01 01 6E 01 F0  B3 00 03 05  EF 14 01 91 7A E1 01`,
  ),
};
