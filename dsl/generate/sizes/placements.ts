import { encodedLength } from "./binary.js";
import type { Piece, Syntax } from "./piece.js";
import { around } from "./steps.js";
import { NAME } from "./symbols.js";

/** Something round a value, with a length of its own. */
interface Layer {
  /** The bytes of its binary content besides the value. */
  readonly extra: number;
  wrap(syntax: Syntax, piece: Piece): Piece;
}

const WRAPPER: Layer = { extra: 2, wrap: (syntax, piece) => syntax.annotated([NAME], piece) };
const CONTAINERS: readonly Layer[] = [
  { extra: 0, wrap: (syntax, piece) => syntax.sequence("sexp", [piece]) },
  { extra: 0, wrap: (syntax, piece) => syntax.sequence("list", [piece]) },
  { extra: 1, wrap: (syntax, piece) => syntax.struct([[NAME, piece]]) },
];

/** Layers are listed from the inside. */
const PLACEMENTS = {
  bare: { layers: [], shape: "X" },
  annotated: { layers: [WRAPPER], shape: "name::X" },
  contained: { layers: CONTAINERS, shape: "{name:[(X)]}" },
  "contained-annotated": { layers: [WRAPPER, ...CONTAINERS], shape: "{name:[(name::X)]}" },
} satisfies Record<string, { layers: readonly Layer[]; shape: string }>;

export type Placement = keyof typeof PLACEMENTS;

export const PLACEMENT_NAMES = Object.keys(PLACEMENTS) as Placement[];

export function place(syntax: Syntax, placement: Placement, piece: Piece): Piece {
  const layers: readonly Layer[] = PLACEMENTS[placement].layers;
  return layers.reduce((inner, layer) => layer.wrap(syntax, inner), piece);
}

export function placedRecipe(placement: Placement, subject: string): string {
  return placement === "bare" ? subject : `${PLACEMENTS[placement].shape}, where X is ${subject}`;
}

/**
 * The lengths of a value at which it, and then each layer round it, is on either side of a threshold.
 * All is encoded in the fewest bytes, so a library that writes the value again meets the same thresholds.
 */
export function crossings(placement: Placement, threshold: number): number[] {
  const layers: readonly Layer[] = PLACEMENTS[placement].layers;
  const sizes = around(threshold);
  let size = threshold;
  for (let count = 1; count <= layers.length; count++) {
    const outerLength = (length: number): number =>
      layers.slice(0, count).reduce((inner, { extra }) => encodedLength(inner) + extra, length);
    while (outerLength(size - 1) >= threshold) size--;
    sizes.push(...around(size));
  }
  return sizes;
}
