import type { Twist, Twists } from "../plans/twists.js";

/** A twist's number modulo this is its variant. A number below it applies the twist everywhere. */
export const VARIANTS = 16;

/** Answers a speller's questions about one value, and records which twists changed its spelling. */
export class Style {
  constructor(
    private readonly twists: Twists = {},
    readonly used = new Set<string>(),
  ) {}

  /** Asks without recording. */
  wants(twist: Twist): boolean {
    return this.twists[twist] !== undefined;
  }

  /** Ask this last in a condition, since a yes is recorded. */
  has(twist: Twist): boolean {
    if (this.wants(twist)) this.used.add(twist);
    return this.wants(twist);
  }

  /** Records something that the value forced, such as a symbol table. */
  note(feature: string): void {
    this.used.add(feature);
  }

  pick<T>(twist: Twist, variants: readonly T[]): T | undefined {
    return this.has(twist) ? variants[(this.twists[twist]! % VARIANTS) % variants.length] : undefined;
  }

  /** For variants that a reader may treat differently: any but the first is a feature of its own. */
  pickText(twist: Twist, variants: readonly string[]): string | undefined {
    const text = this.pick(twist, variants);
    if (text !== undefined && text !== variants[0]) this.note(JSON.stringify(text));
    return text;
  }

  /**
   * Whether the twist applies at one of its many places. A place is named by its content where it
   * has any, so that the twist stays put while the shrinker deletes what is around it.
   */
  hasAt(twist: Twist, place: number): boolean {
    const number = this.twists[twist];
    if (number === undefined) return false;
    const mixed = Math.imul(Math.imul(place + 1, 0x9e3779b1) ^ Math.imul(number, 0x85ebca6b), 0xc2b2ae35);
    return (number < VARIANTS || mixed >>> 24 < 100) && this.has(twist);
  }

  /** How many bytes to add to a field. Only an integer goes past 64 bits: a reader may limit the rest. */
  padding(twist: Twist): number {
    const bytes = this.pick(twist, [1, 2, 3, 1, 2, 1, 4, twist === "padded integer" ? 9 : 5]) ?? 0;
    if (bytes > 3) this.note("long padding");
    return bytes;
  }
}
