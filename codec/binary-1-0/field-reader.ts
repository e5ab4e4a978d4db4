import type { Decimal } from "../model/decimal.js";
import { type Int, negate, toInt } from "../model/int.js";
import { fieldFault, shiftMinutes, type Timestamp, type TimestampPrecision } from "../model/timestamp.js";
import { type RawBinaryReader, SAFE_BYTES } from "../raw/raw-binary-reader.js";

const PRECISION_BY_FIELD_COUNT = [undefined, "year", "month", "day", undefined, "minute", "second"] as const;

/** Reads the fields that make up a scalar's content (binary.md "Basic Field Formats"). */
export class FieldReader {
  private at = 0;
  private end = 0;
  /** The sign of the last VarInt, which may be a negative zero. */
  private negative = false;

  constructor(private readonly reader: RawBinaryReader) {}

  /** A UInt that fills the current value's content. */
  uint(): Int {
    return this.magnitude(this.reader.bodyStart, this.reader.pos, 0xff);
  }

  /** binary.md "0x5: decimal". */
  decimal(): Decimal {
    this.begin();
    return this.at === this.end ? { negative: false, magnitude: 0, exponent: 0 } : this.remainingDecimal();
  }

  /** binary.md "0x6: timestamp". The fields are in UTC. */
  timestamp(): Timestamp {
    const { reader } = this;
    this.begin();
    const minutes = Number(this.varInt());
    const offsetIsUnknown = minutes === 0 && this.negative;
    const fields = [0, 1, 1, 0, 0, 0];
    let count = 0;
    while (count < 6 && this.at < this.end) fields[count++] = this.varUInt();
    const precision: TimestampPrecision =
      PRECISION_BY_FIELD_COUNT[count] ??
      reader.fail("invalid-timestamp", count === 0 ? "a timestamp needs a year" : "an hour needs a minute");
    const utc: Timestamp = {
      precision,
      year: fields[0]!,
      month: fields[1]!,
      day: fields[2]!,
      hour: fields[3]!,
      minute: fields[4]!,
      second: fields[5]!,
      fraction: this.at < this.end ? this.fraction() : undefined,
      // A date has no offset in the data model, whatever was written (spec.md "Timestamps").
      offset: offsetIsUnknown || count < 5 ? null : minutes,
    };
    const fault = fieldFault(utc);
    if (fault !== undefined) reader.fail("invalid-timestamp", fault);
    return reader.checkedTimestamp(shiftMinutes(utc, utc.offset ?? 0));
  }

  private fraction(): Decimal | undefined {
    const fraction = this.remainingDecimal();
    this.reader.checkDigits(negate(fraction.exponent));
    if (fraction.magnitude !== 0) return fraction;
    return fraction.exponent < 0 ? { negative: false, magnitude: 0, exponent: fraction.exponent } : undefined;
  }

  private begin(): void {
    this.at = this.reader.bodyStart;
    this.end = this.reader.pos;
  }

  private remainingDecimal(): Decimal {
    const exponent = this.varInt();
    const negative = this.at < this.end && this.reader.bytes[this.at]! >= 0x80;
    return { negative, magnitude: this.magnitude(this.at, this.end, 0x7f), exponent };
  }

  private magnitude(start: number, end: number, firstByteMask: number): Int {
    const { bytes } = this.reader;
    if (start === end) return 0;
    let value = bytes[start]! & firstByteMask;
    if (end - start <= SAFE_BYTES) {
      for (let at = start + 1; at < end; at++) value = value * 0x100 + bytes[at]!;
      return value;
    }
    if (end - start === 8 && firstByteMask === 0xff) return toInt(bytes.readBigUInt64BE(start));
    const copy = Buffer.from(bytes.subarray(start, end));
    copy[0] = value;
    return this.reader.bigEndianInt(copy);
  }

  private nextByte(): number {
    if (this.at === this.end) this.reader.fail("invalid-length", "a field runs past the end of its value");
    return this.reader.bytes[this.at++]!;
  }

  private varUInt(): number {
    let value = 0;
    for (;;) {
      const byte = this.nextByte();
      value = value * 0x80 + (byte & 0x7f);
      if (byte >= 0x80) return value;
    }
  }

  private varInt(): Int {
    const start = this.at;
    let byte = this.nextByte();
    this.negative = (byte & 0x40) !== 0;
    let magnitude: Int = byte & 0x3f;
    while (byte < 0x80) {
      byte = this.nextByte();
      magnitude = magnitude * 0x80 + (byte & 0x7f);
    }
    if (magnitude > Number.MAX_SAFE_INTEGER) {
      this.reader.checkMagnitudeBytes(this.at - start);
      const groups = Array.from(this.reader.bytes.subarray(start, this.at), (group) =>
        (group | 0x80).toString(2).slice(1),
      );
      magnitude = BigInt(`0b${groups.join("").slice(1)}`);
    }
    return this.negative ? negate(magnitude) : magnitude;
  }
}
