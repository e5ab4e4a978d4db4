import { NO_ANNOTATIONS } from "../model/symbol-token.js";
import { type IonType, makeValue, type Value } from "../model/value.js";

// Most of the time that loading takes goes to the garbage collector, which copies every value that is kept.
// Values are immutable, so those that recur most are made once.

const TRUE = makeValue("bool", true);
const FALSE = makeValue("bool", false);
const SMALL_INTS = Array.from({ length: 256 }, (_, value) => makeValue("int", value));

/** V8 copies a substring this short. A longer one would keep its whole source alive in the cache. */
const MAX_SHARED_LENGTH = 12;
const STRING_CACHE_MASK = 1023;
const recentStrings = new Array<Value>(STRING_CACHE_MASK + 1).fill(makeValue("string", ""));

function stringValue(text: string): Value {
  const { length } = text;
  if (length === 0 || length > MAX_SHARED_LENGTH) return loadedValue("string", text);
  const hash =
    text.charCodeAt(0) * 961 + text.charCodeAt(length >> 1) * 97 + text.charCodeAt(length - 1) * 13;
  const slot = (hash + length) & STRING_CACHE_MASK;
  const recent = recentStrings[slot]!;
  return recent.value === text ? recent : (recentStrings[slot] = loadedValue("string", text));
}

/** An unannotated scalar, which may be the same object as an equal one. */
export function sharedValue(type: IonType, content: Value["value"]): Value {
  if (typeof content === "string") return stringValue(content);
  if (typeof content === "boolean") return content ? TRUE : FALSE;
  const isSmallInt =
    type === "int" && typeof content === "number" && content >= 0 && content < SMALL_INTS.length;
  return isSmallInt ? SMALL_INTS[content]! : loadedValue(type, content);
}

/**
 * As `makeValue`. V8 learns, for each object literal, whether its objects live long, and then puts them straight
 * into the old generation. Loaded values have their own literal, so that a cursor's do not spoil that.
 */
export function loadedValue(type: IonType, value: Value["value"], annotations = NO_ANNOTATIONS): Value {
  return { type, annotations, value } as Value;
}
