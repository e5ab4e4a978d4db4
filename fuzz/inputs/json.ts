import type { Random } from "../random.js";
import { mutate, textPieces } from "./mutate.js";

const JSON_PIECES = textPieces(...'{ } [ ] , : " \\ \\u \\ud800 - 9 e . null {"a": \n \0 \ufeff'.split(" "));
const ODD_VALUES: readonly unknown[] = [
  ...[null, true, 0, -1, 0.5, 1e15, 1e300, [], {}, [null], [[]], [0, 0], { toString: 0 }],
  ...["", " ", "-0", "1e3", "9".repeat(30), "__proto__", "constructor", "\ud800", "\x1b[2J", "a\nb", "1/0"],
];

type Slot = [holder: Record<string, unknown>, key: string];

function slotsOf(json: unknown): Slot[] {
  if (typeof json !== "object" || json === null) return [];
  const holder = json as Record<string, unknown>;
  return Object.keys(holder).flatMap((key): Slot[] => [[holder, key], ...slotsOf(holder[key])]);
}

/** Mostly still JSON, with parts dropped, swapped or made odd, so that the checks on its shape are reached. */
export function damagedJson(original: unknown, random: Random): Uint8Array {
  const text = JSON.stringify(original);
  if (random.chance(0.2)) return mutate(Buffer.from(text), random, JSON_PIECES);
  const copy: unknown = JSON.parse(text);
  const slots = slotsOf(copy);
  do {
    const [holder, key] = random.pick(slots);
    const [donor, donorKey] = random.pick(slots);
    if (random.chance(0.2)) delete holder[key];
    else holder[key] = structuredClone(random.chance(0.6) ? random.pick(ODD_VALUES) : donor[donorKey]);
  } while (random.chance(0.3));
  return Buffer.from(JSON.stringify(copy));
}
