import { oneLine } from "../common/inert.js";

/** Where JSON departs from a shape. The path is filled in on the way out, so valid files never pay for it. */
export interface Mismatch {
  path: (number | string)[];
  complaint: string;
}

export type Shape = (value: unknown) => Mismatch | undefined;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function wrong(wanted: string, value: unknown): Mismatch {
  if (value === undefined) return { path: [], complaint: "is missing" };
  let found = typeof value === "string" ? `"${oneLine(value, 40)}"` : undefined;
  found ??= Array.isArray(value) ? "an array" : isObject(value) ? "an object" : String(value);
  return { path: [], complaint: `should be ${wanted}, but is ${found}` };
}

function within(step: number | string, mismatch: Mismatch): Mismatch {
  mismatch.path.unshift(step);
  return mismatch;
}

export function matching(wanted: string, accepts: (value: unknown) => boolean): Shape {
  return (value) => (accepts(value) ? undefined : wrong(wanted, value));
}

export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
export const text = matching("a string", (value) => typeof value === "string");
export const flag = matching("true or false", (value) => typeof value === "boolean");
export const count = matching("a whole number", isCount);

export function oneOf(...choices: string[]): Shape {
  const wanted = `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
  return matching(wanted, (value) => choices.includes(value as string));
}

export function optional(shape: Shape): Shape {
  return (value) => (value === undefined ? undefined : shape(value));
}

export function listOf(element: Shape): Shape {
  return (value) => {
    if (!Array.isArray(value)) return wrong("an array", value);
    for (let index = 0; index < value.length; index++) {
      const mismatch = element(value[index]);
      if (mismatch) return within(index, mismatch);
    }
    return undefined;
  };
}

export function mapOf(member: Shape): Shape {
  return (value) => {
    if (!isObject(value)) return wrong("an object", value);
    for (const key in value) {
      const mismatch = member(value[key]);
      if (mismatch) return within(key, mismatch);
    }
    return undefined;
  };
}

/** An object with a shape for each field of `Type`. Other fields are allowed, since formats grow. */
export function record<Type>(fields: Record<keyof Type, Shape>): Shape {
  const entries = Object.entries<Shape>(fields);
  return (value) => {
    if (!isObject(value)) return wrong("an object", value);
    for (const [key, shape] of entries) {
      const mismatch = shape(value[key]);
      if (mismatch) return within(key, mismatch);
    }
    return undefined;
  };
}
