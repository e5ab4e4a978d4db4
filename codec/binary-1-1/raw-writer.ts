import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { fitsFloat32, float16ToBits } from "../bytes/floats.js";
import { LengthPatcher } from "../bytes/length-patcher.js";
import { NULL_TYPES, OP, SYMBOL_2_BYTE_BIAS, SYMBOL_FLEX_BIAS } from "../draft/opcodes.js";
import { fail } from "../errors/error.js";
import type { MacroLookup } from "../macros/macro.js";
import type { Decimal } from "../model/decimal.js";
import { type Int, negate } from "../model/int.js";
import type { Timestamp } from "../model/timestamp.js";
import type { ContainerType, IonType } from "../model/value.js";
import { writeBinaryVersionMarker } from "../raw/binary-version-marker.js";
import type { Group, Invocation } from "../raw/element.js";
import type { ArgumentWriter, RawWriter, WrittenSymbol } from "../raw/raw-writer.js";
import { BinaryArgumentWriter, writeMacroAddress } from "./write-e-expression.js";
import {
  fixedWidth,
  FLEX_UINT,
  FLEX_ZERO,
  writeFixed,
  writeFlex,
  writeFlexSym,
  writeFloat,
} from "./write-primitives.js";
import { shortForm, writeLongTimestampBody, writeShortTimestamp } from "./write-timestamp.js";

const NIBBLE_LIMIT = 16;

const CONTAINER_OPCODES = {
  list: { short: OP.list, long: OP.longList, delimited: OP.delimitedList },
  sexp: { short: OP.sexp, long: OP.longSexp, delimited: OP.delimitedSexp },
  struct: { short: OP.struct, long: OP.longStruct, delimited: OP.delimitedStruct },
};

function writeHeader(
  out: ByteBuffer,
  shortOpcode: number,
  longOpcode: number,
  length: number,
  limit = NIBBLE_LIMIT,
): void {
  if (length < limit) return out.byte(shortOpcode + length);
  out.byte(longOpcode);
  writeFlex(out, length, false);
}

const writeStringHeader = (out: ByteBuffer, length: number): void =>
  writeHeader(out, OP.string, OP.longString, length);
const writeSymbolHeader = (out: ByteBuffer, length: number): void =>
  writeHeader(out, OP.inlineSymbol, OP.longSymbol, length);

/** Binary Ion 1.1. E-expressions need the signatures in force, which `macros` supplies. */
export class RawBinary11Writer implements RawWriter {
  private readonly patcher: LengthPatcher;
  private readonly open: { type: ContainerType; hasFlexSymNames: boolean }[] = [];

  constructor(
    readonly out: ByteBuffer,
    private readonly macros: MacroLookup,
    private readonly delimited = false,
  ) {
    this.patcher = new LengthPatcher(out, FLEX_UINT);
  }

  versionMarker(major: number, minor: number): void {
    writeBinaryVersionMarker(this.out, major, minor);
  }

  /** binary/values/struct.md. */
  fieldName(name: WrittenSymbol | undefined): void {
    const struct = this.open[this.open.length - 1]!;
    if (!struct.hasFlexSymNames) {
      if (typeof name === "number" && name > 0) return writeFlex(this.out, name, false);
      this.out.byte(FLEX_ZERO);
      struct.hasFlexSymNames = true;
    }
    if (name === undefined) this.out.byte(FLEX_ZERO);
    else writeFlexSym(this.out, name);
  }

  /** binary/annotations.md. */
  annotations(names: readonly WrittenSymbol[]): void {
    const areAddresses = names.every((name) => typeof name === "number");
    this.out.byte(
      (areAddresses ? OP.addressAnnotations : OP.flexSymAnnotations) + Math.min(names.length - 1, 2),
    );
    if (names.length > 2) this.patcher.open();
    for (const name of names) {
      if (areAddresses) writeFlex(this.out, name as number, false);
      else writeFlexSym(this.out, name);
    }
    if (names.length > 2) this.patcher.close(0);
  }

  null(type: IonType): void {
    this.out.byte(type === "null" ? OP.null : OP.typedNull);
    if (type !== "null") this.out.byte(NULL_TYPES.indexOf(type));
  }

  bool(value: boolean): void {
    this.out.byte(value ? OP.true : OP.false);
  }

  int(value: Int): void {
    const width = fixedWidth(value, true);
    writeHeader(this.out, OP.int, OP.longInt, width, 9);
    writeFixed(this.out, value, width);
  }

  float(value: number): void {
    if (Object.is(value, 0)) return this.out.byte(OP.floatZero);
    const width = !fitsFloat32(value) ? 8 : float16ToBits(value) === undefined ? 4 : 2;
    this.out.byte(OP.floatZero + Math.log2(width));
    writeFloat(this.out, value, width);
  }

  /** binary/values/decimal.md: negative zero is a coefficient of zero that is written out. */
  decimal({ negative, magnitude, exponent }: Decimal): void {
    const coefficient = negative ? negate(magnitude) : magnitude;
    this.out.byte(OP.decimal);
    this.patcher.open();
    if (negative || magnitude !== 0 || exponent !== 0) writeFlex(this.out, exponent, true);
    writeFixed(this.out, coefficient, fixedWidth(coefficient, true) || Number(negative));
    this.patcher.close(NIBBLE_LIMIT, OP.longDecimal);
  }

  timestamp(value: Timestamp): void {
    const form = shortForm(value);
    if (form !== undefined) return writeShortTimestamp(this.out, value, form);
    this.out.byte(OP.longTimestamp);
    this.patcher.open();
    writeLongTimestampBody(this.out, value);
    this.patcher.close(0);
  }

  /** binary/values/symbol.md. */
  symbol(value: WrittenSymbol): void {
    const { out } = this;
    if (typeof value === "string") out.sizedText(value, writeSymbolHeader);
    else if (value < SYMBOL_2_BYTE_BIAS) {
      out.byte(OP.symbol1Byte);
      out.byte(value);
    } else if (value < SYMBOL_FLEX_BIAS) {
      out.byte(OP.symbol2Bytes);
      writeFixed(out, value - SYMBOL_2_BYTE_BIAS, 2);
    } else {
      out.byte(OP.symbolFlex);
      writeFlex(out, value - SYMBOL_FLEX_BIAS, false);
    }
  }

  string(value: string): void {
    this.out.sizedText(value, writeStringHeader);
  }

  lob(type: "blob" | "clob", value: Uint8Array): void {
    this.out.byte(OP[type]);
    writeFlex(this.out, value.length, false);
    this.out.append(value);
  }

  stepIn(type: ContainerType): void {
    this.open.push({ type, hasFlexSymNames: this.delimited });
    this.out.byte(CONTAINER_OPCODES[type][this.delimited ? "delimited" : "short"]);
    if (!this.delimited) this.patcher.open();
  }

  stepOut(): void {
    const { type } = this.open.pop()!;
    if (!this.delimited) return this.patcher.close(NIBBLE_LIMIT, CONTAINER_OPCODES[type].long);
    if (type === "struct") this.out.byte(FLEX_ZERO);
    this.out.byte(OP.end);
  }

  eExpression(element: Invocation | Group, caller: ArgumentWriter): void {
    if (element.type === "group") fail("unwritable", "in binary a group can only be a whole argument");
    writeMacroAddress(this.out, this.macros.addressOf(element.reference));
    new BinaryArgumentWriter(this.out, this.patcher, caller).write(
      this.macros.resolveMacro(element.reference),
      element.value,
    );
  }
}
