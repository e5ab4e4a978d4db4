import { idMatcher } from "../../suite/id-pattern.js";
import type { BaselineEntry } from "./baseline-file.js";

/** Long enough to be rare, and short enough for nearly every glob to hold one. */
const PIECE_LENGTH = 6;

interface Glob {
  readonly entry: BaselineEntry;
  readonly position: number;
  readonly matches: (id: string) => boolean;
}

export function isGlob({ pattern }: BaselineEntry): boolean {
  return /[*?]/.test(pattern);
}

/** A small integer for each piece of the text, so that no substring is made. Pieces may share one. */
function piecesOf(text: string): number[] {
  const pieces: number[] = [];
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    // Five bits to a character: the shift drops the one that leaves the piece.
    hash = ((hash << 5) ^ (text.charCodeAt(index) & 31)) & (2 ** (5 * PIECE_LENGTH) - 1);
    if (index >= PIECE_LENGTH - 1) pieces.push(hash);
  }
  return pieces;
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (lists.get(key)?.push(item) === undefined) lists.set(key, [item]);
}

/**
 * Finds the entries that match an ID without trying each: a glob is filed under the rarest piece
 * of its plain text, and is tried only on IDs that hold that piece.
 */
export class EntryIndex {
  private readonly exact = new Map<string, BaselineEntry[]>();
  private readonly filed = new Map<number, Glob[]>();
  private readonly unfiled: Glob[] = [];

  constructor(entries: readonly BaselineEntry[]) {
    const counts = new Map<number, number>();
    const globs = entries.filter(isGlob).map((entry, position) => {
      const pieces = entry.pattern.split(/[*?]/).flatMap(piecesOf);
      for (const piece of pieces) counts.set(piece, (counts.get(piece) ?? 0) + 1);
      return { entry, position, matches: idMatcher(entry.pattern), pieces };
    });
    for (const { pieces, ...glob } of globs) {
      if (pieces.length === 0) this.unfiled.push(glob);
      else
        addTo(
          this.filed,
          pieces.reduce((a, b) => (counts.get(b)! <= counts.get(a)! ? b : a)),
          glob,
        );
    }
    for (const entry of entries) if (!isGlob(entry)) addTo(this.exact, entry.pattern, entry);
  }

  /** Exact entries first, then globs, each in the order of the file. */
  matching(id: string): BaselineEntry[] {
    const exact = this.exact.get(id) ?? [];
    const candidates = new Set(this.unfiled);
    if (this.filed.size > 0) {
      for (const piece of piecesOf(id)) this.filed.get(piece)?.forEach((glob) => candidates.add(glob));
    }
    const globs = [...candidates]
      .filter(({ matches }) => matches(id))
      .sort((a, b) => a.position - b.position);
    return [...exact, ...globs.map(({ entry }) => entry)];
  }
}
