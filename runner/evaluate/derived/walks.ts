import { childrenOf, fieldsOf, makeValue, type Value } from "../../../codec/index.js";
import { foldValue } from "../../../codec/internal.js";
import { passedOver } from "../../implementations/interface/passed-over.js";

export interface Walk {
  /** One for each value met. */
  readonly letters: string;
  /** What a cursor must show. */
  readonly seen: readonly Value[];
}

/** Where a value stands. The top level is depth 0. */
interface Place {
  readonly depth: number;
  readonly index: number;
  readonly isLast: boolean;
  readonly isContainer: boolean;
}

type Policy = (place: Place) => "r" | "s" | "o";

/** Each is tried up to here, and beyond that at its greatest. */
const DEPTHS = 4;
const POSITIONS = 5;

const passOverAll: Policy = () => "s";
const passOverScalars: Policy = ({ isContainer }) => (isContainer ? "r" : "s");
const passOverContainers =
  (at: number): Policy =>
  ({ depth, isContainer }) =>
    isContainer && depth === at ? "s" : "r";
const passOverAlternate =
  (parity: number): Policy =>
  ({ depth, index, isContainer }) =>
    index % 2 === parity && !(isContainer && depth === 0) ? "s" : "r";
const stepOut =
  (at: number, position: number): Policy =>
  ({ depth, index }) =>
    depth === at && index === position ? "o" : "r";
const stepOutAtLast =
  (at: number): Policy =>
  ({ depth, isLast }) =>
    depth === at && isLast ? "o" : "r";

function walkBy(policy: Policy, roots: readonly Value[]): Walk {
  const letters: string[] = [];
  const visit = (values: readonly Value[], depth: number): Value[] => {
    const seen: Value[] = [];
    for (const [index, value] of values.entries()) {
      const isContainer = Array.isArray(value.value);
      const letter = policy({ depth, index, isLast: index === values.length - 1, isContainer });
      letters.push(letter);
      if (letter === "o") break;
      if (letter === "s" || !isContainer) {
        seen.push(letter === "s" ? passedOver(value.type) : value);
        continue;
      }
      const children = visit(childrenOf(value), depth + 1);
      const fields = fieldsOf(value);
      const content = fields
        ? children.map((child, at) => ({ name: fields[at]!.name, value: child }))
        : children;
      seen.push(makeValue(value.type, content as Value[], value.annotations));
    }
    return seen;
  };
  const seen = visit(roots, 0);
  return { letters: letters.join(""), seen };
}

function policiesFor(values: readonly Value[], isLarge: boolean): Policy[] {
  const depthOf = (value: Value): number =>
    foldValue<number>(value, (_, inner) => inner.reduce((deepest, depth) => Math.max(deepest, depth + 1), 0));
  const deepest = values.reduce((found, value) => Math.max(found, depthOf(value)), 0);
  if (isLarge) return [passOverAll, passOverScalars, stepOut(Math.max(deepest, 1), 0), stepOut(1, 1)];
  const depths = Array.from({ length: deepest }, (_, index) => index + 1).filter(
    (depth) => depth <= DEPTHS || depth === deepest,
  );
  return [
    passOverAll,
    passOverScalars,
    passOverAlternate(0),
    passOverAlternate(1),
    ...depths.flatMap((depth) => [
      passOverContainers(depth),
      ...Array.from({ length: POSITIONS }, (_, position) => stepOut(depth, position)),
      stepOutAtLast(depth),
    ]),
  ];
}

/** The distinct ways to pass over and step out of these values. Those `after` them are read whole. */
export function walksOver(values: readonly Value[], after: readonly Value[], isLarge: boolean): Walk[] {
  const walks = policiesFor(values, isLarge).map((policy) => walkBy(policy, values));
  const distinct = new Map(
    walks.filter(({ letters }) => /[so]/.test(letters)).map((walk) => [walk.letters, walk]),
  );
  const ending = walkBy(() => "r", after).letters;
  return [...distinct.values()].map(({ letters, seen }) => ({
    letters: letters + ending,
    seen: seen.concat(after),
  }));
}
