import { forEachValue, type Path, sameInstant, type Timestamp, type Value } from "../../codec/index.js";
import { shiftMinutes } from "../../codec/internal.js";
import type { Finding } from "./findings.js";
import { renderValues } from "./records/rendering.js";

const OFFSET_HINT =
  "the timestamp is wrong by exactly its offset. Ion text and the adapter protocol give the fields in local time; binary Ion 1.0 gives them in UTC";
/** Past this, the messages of the violations say more than a page of text would. */
const MAX_RENDERED_VALUES = 20_000;

function timestampsIn(values: readonly Value[]): Timestamp[] {
  const found: Timestamp[] = [];
  forEachValue(values, ({ type, value }) => void (type === "timestamp" && value && found.push(value)));
  return found;
}

function isOffByItsOffset(expected: Timestamp, actual: Timestamp | undefined): boolean {
  const { offset } = expected;
  if (!offset || actual === undefined) return false;
  return [offset, -offset].some((minutes) => sameInstant(shiftMinutes(expected, minutes), actual));
}

function isRenderable(values: readonly Value[]): boolean {
  let count = 0;
  forEachValue(values, () => count++);
  return count <= MAX_RENDERED_VALUES;
}

/** What a report shows of values that are not those expected. */
export function mismatch(
  expected: readonly Value[] | undefined,
  actual: readonly Value[],
  path: Path,
): Pick<Finding, "expected" | "actual" | "hint"> {
  const found = timestampsIn(actual);
  const hints = timestampsIn(expected ?? []).some((wanted, index) => isOffByItsOffset(wanted, found[index]));
  const renders = isRenderable(actual) && isRenderable(expected ?? []);
  return {
    ...(renders && expected && { expected: renderValues(expected, path) }),
    ...(renders && { actual: renderValues(actual, path) }),
    ...(hints && { hint: OFFSET_HINT }),
  };
}
