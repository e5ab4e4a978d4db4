import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { fitsFloat32 } from "../bytes/floats.js";
import { LengthPatcher } from "../bytes/length-patcher.js";
import { fail } from "../errors/error.js";
import type { Decimal } from "../model/decimal.js";
import { type Int, negate } from "../model/int.js";
import { hasTime, inUtc, type Timestamp } from "../model/timestamp.js";
import type { ContainerType, IonType } from "../model/value.js";
import { writeBinaryVersionMarker } from "../raw/binary-version-marker.js";
import type { RawWriter, WrittenSymbol } from "../raw/raw-writer.js";
import {
  magnitudeWidth,
  VAR_UINT,
  writeCoefficient,
  writeUInt,
  writeVarInt,
  writeVarUInt,
} from "./primitives.js";
import { LENGTH_FOLLOWS, NULL_NIBBLE, TYPE_BY_CODE } from "./type-codes.js";

const WRAPPER = 0xe0;

function writeHeader(out: ByteBuffer, descriptor: number, length: number): void {
  if (length < LENGTH_FOLLOWS) return out.byte(descriptor | length);
  out.byte(descriptor | LENGTH_FOLLOWS);
  writeVarUInt(out, length);
}

function writeStringHeader(out: ByteBuffer, length: number): void {
  writeHeader(out, 0x80, length);
}

function asId(symbol: WrittenSymbol): number {
  return typeof symbol === "number" ? symbol : fail("unwritable", "binary Ion 1.0 has no inline symbol text");
}

/** Binary Ion 1.0 (binary.md). */
export class RawBinary10Writer implements RawWriter {
  private readonly patcher: LengthPatcher;
  /** The descriptors whose lengths are still unknown. A wrapper closes with the value after it. */
  private readonly open: number[] = [];
  private innermost = 0;

  constructor(readonly out: ByteBuffer) {
    this.patcher = new LengthPatcher(out, VAR_UINT);
  }

  versionMarker(major: number, minor: number): void {
    writeBinaryVersionMarker(this.out, major, minor);
  }

  fieldName(name: WrittenSymbol | undefined): void {
    if (name !== undefined) writeVarUInt(this.out, asId(name));
  }

  annotations(names: readonly WrittenSymbol[]): void {
    this.begin(WRAPPER);
    writeVarUInt(
      this.out,
      names.reduce<number>((sum, name) => sum + VAR_UINT.width(asId(name)), 0),
    );
    for (const name of names) writeVarUInt(this.out, asId(name));
  }

  null(type: IonType): void {
    this.out.byte((TYPE_BY_CODE.indexOf(type) << 4) | NULL_NIBBLE);
    this.endValue();
  }

  bool(value: boolean): void {
    this.out.byte(value ? 0x11 : 0x10);
    this.endValue();
  }

  int(value: Int): void {
    if (value < 0) this.unsigned(0x30, negate(value));
    else this.unsigned(0x20, value);
  }

  float(value: number): void {
    const { out } = this;
    const width = Object.is(value, 0) ? 0 : fitsFloat32(value) ? 4 : 8;
    out.byte(0x40 | width);
    if (width === 4) out.length = out.reserve(4).writeFloatBE(value, out.length);
    if (width === 8) out.length = out.reserve(8).writeDoubleBE(value, out.length);
    this.endValue();
  }

  decimal(value: Decimal): void {
    this.begin(0x50);
    if (value.magnitude !== 0 || value.exponent !== 0 || value.negative) this.decimalFields(value);
    this.stepOut();
  }

  timestamp(value: Timestamp): void {
    const { out } = this;
    const { precision, year, month, day, hour, minute, second, fraction, offset } = inUtc(value);
    this.begin(0x60);
    writeVarInt(out, Math.abs(offset ?? 0), offset === null || offset < 0);
    writeVarUInt(out, year);
    if (precision !== "year") writeVarUInt(out, month);
    if (precision !== "year" && precision !== "month") writeVarUInt(out, day);
    if (hasTime(value)) {
      writeVarUInt(out, hour);
      writeVarUInt(out, minute);
    }
    if (precision === "second") writeVarUInt(out, second);
    if (fraction) this.decimalFields(fraction);
    this.stepOut();
  }

  symbol(value: WrittenSymbol): void {
    this.unsigned(0x70, asId(value));
  }

  string(value: string): void {
    this.out.sizedText(value, writeStringHeader);
    this.endValue();
  }

  verbatimString(bytes: Uint8Array, start: number, end: number): boolean {
    const { out } = this;
    const before = out.length;
    writeStringHeader(out, end - start);
    const isWritten = out.checkedUtf8(bytes, start, end);
    if (isWritten) this.endValue();
    else out.length = before;
    return isWritten;
  }

  lob(type: "blob" | "clob", value: Uint8Array): void {
    writeHeader(this.out, type === "blob" ? 0xa0 : 0x90, value.length);
    this.out.append(value);
    this.endValue();
  }

  stepIn(type: ContainerType): void {
    this.begin(type === "struct" ? 0xd0 : type === "list" ? 0xb0 : 0xc0);
  }

  stepOut(): void {
    this.patcher.close(LENGTH_FOLLOWS, this.innermost | LENGTH_FOLLOWS);
    this.innermost = this.open.pop()!;
    this.endValue();
  }

  eExpression(): never {
    fail("unwritable", "binary Ion 1.0 has no e-expressions");
  }

  private begin(descriptor: number): void {
    this.out.byte(descriptor);
    this.patcher.open();
    this.open.push(this.innermost);
    this.innermost = descriptor;
  }

  private endValue(): void {
    if (this.innermost === WRAPPER) this.stepOut();
  }

  private unsigned(descriptor: number, magnitude: Int): void {
    const width = magnitudeWidth(magnitude, 0);
    writeHeader(this.out, descriptor, width);
    writeUInt(this.out, magnitude, width);
    this.endValue();
  }

  private decimalFields({ negative, magnitude, exponent }: Decimal): void {
    writeVarInt(this.out, exponent < 0 ? negate(exponent) : exponent, exponent < 0);
    writeCoefficient(this.out, magnitude, negative);
  }
}
