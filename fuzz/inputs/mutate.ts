import type { Random } from "../random.js";

/** Pieces that mean something in a format, to be put where they do not belong. */
export type Dictionary = readonly Uint8Array[];

export function textPieces(...pieces: string[]): Dictionary {
  return pieces.map((piece) => Buffer.from(piece));
}

export function hexPieces(pieces: string): Dictionary {
  return pieces.split(/\s+/).map((piece) => Buffer.from(piece, "hex"));
}

function replacement(
  input: Uint8Array,
  at: number,
  random: Random,
  dictionary: Dictionary,
): [number, Uint8Array] {
  const old = input[at] ?? 0;
  const from = random.below(input.length);
  const excerpt = input.subarray(from, from + random.between(1, 24));
  switch (random.below(10)) {
    case 0:
      return [1, Uint8Array.of(old ^ (1 << random.below(8)))];
    case 1:
      return [1, Uint8Array.of(old + random.pick([-2, -1, 1, 2]))];
    case 2:
      return [random.below(2), Uint8Array.of(random.below(256))];
    case 3:
      return [random.between(1, 6), new Uint8Array()];
    case 4:
      return [random.chance(0.3) ? input.length : 1, new Uint8Array()];
    case 5:
      return [random.chance(0.5) ? excerpt.length : 0, excerpt];
    case 6: {
      // Now and then enough copies to pass the depth limit.
      const copies = random.chance(0.05) ? 1100 : random.between(2, 20);
      return [0, Buffer.concat(new Array<Uint8Array>(copies).fill(random.pick(dictionary)))];
    }
    default: {
      const piece = random.pick(dictionary);
      // Overwriting leaves the lengths of binary containers right.
      return [random.chance(0.5) ? piece.length : 0, piece];
    }
  }
}

/** A few small edits, most often one, so that the parser gets far before it meets the damage. */
export function mutate(
  original: Uint8Array,
  random: Random,
  dictionary: Dictionary,
  keptPrefix = 0,
): Uint8Array {
  let input = original;
  do {
    const at = random.between(Math.min(keptPrefix, input.length), input.length);
    const [removed, inserted] = replacement(input, at, random, dictionary);
    input = Buffer.concat([input.subarray(0, at), inserted, input.subarray(at + removed)]);
  } while (random.chance(0.4));
  return input;
}
