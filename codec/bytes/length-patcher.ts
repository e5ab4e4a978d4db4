import type { ByteBuffer } from "./byte-buffer.js";

/** How an encoding writes an unsigned length. */
export interface LengthFormat {
  width(length: number): number;
  put(bytes: Uint8Array, at: number, length: number, width: number): void;
}

const NO_LENGTH = -1;

/**
 * Inserts length prefixes, which are known only once a container ends. All those of one top-level value
 * go in together, from the back, so that each byte moves once however deep the nesting is.
 */
export class LengthPatcher {
  private readonly positions: number[] = [];
  private readonly lengths: number[] = [];
  private readonly insertedBefore: number[] = [];
  private readonly openSlots: number[] = [];
  private slotCount = 0;
  private inserted = 0;

  constructor(
    private readonly out: ByteBuffer,
    private readonly format: LengthFormat,
  ) {}

  /** Marks where a prefix may be needed: at the end of what has been written. */
  open(): void {
    const slot = this.slotCount++;
    this.positions[slot] = this.out.length;
    this.lengths[slot] = NO_LENGTH;
    this.insertedBefore[slot] = this.inserted;
    this.openSlots.push(slot);
  }

  /**
   * Ends the innermost span. A length below `nibbleLimit` is added to the byte before the span;
   * any other replaces that byte with `longOpcode`, if there is one, and gets a prefix.
   */
  close(nibbleLimit: number, longOpcode?: number): void {
    const { out } = this;
    const slot = this.openSlots.pop()!;
    const position = this.positions[slot]!;
    const length = out.length - position + this.inserted - this.insertedBefore[slot]!;
    if (length < nibbleLimit) out.bytes[position - 1]! += length;
    else {
      if (longOpcode !== undefined) out.bytes[position - 1] = longOpcode;
      this.lengths[slot] = length;
      this.inserted += this.format.width(length);
    }
    if (this.openSlots.length === 0) this.insertAll();
  }

  private insertAll(): void {
    const { out, format } = this;
    const bytes = out.reserve(this.inserted);
    let shift = this.inserted;
    let end = out.length;
    out.length += shift;
    for (let slot = this.slotCount - 1; shift > 0; slot--) {
      const length = this.lengths[slot]!;
      if (length === NO_LENGTH) continue;
      const position = this.positions[slot]!;
      const width = format.width(length);
      if (end - position > 32) bytes.copyWithin(position + shift, position, end);
      else for (let at = end - 1; at >= position; at--) bytes[at + shift] = bytes[at]!;
      shift -= width;
      format.put(bytes, position + shift, length, width);
      end = position;
    }
    this.slotCount = 0;
    this.inserted = 0;
  }
}
