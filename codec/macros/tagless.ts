import { fitsFloat32, float16ToBits } from "../bytes/floats.js";
import type { Primitive } from "../draft/index.js";
import type { Value } from "../model/value.js";

function fits(primitive: Primitive, content: number | bigint): boolean {
  if (primitive.type === "float") {
    if (primitive.width === 2) return float16ToBits(content as number) !== undefined;
    return primitive.width === 8 || fitsFloat32(content as number);
  }
  if (primitive.type !== "int") return true;
  if (primitive.width === "flex") return primitive.signed || content >= 0;
  const bound = 2 ** (primitive.width * 8 - (primitive.signed ? 1 : 0));
  return content < bound && content >= (primitive.signed ? -bound : 0);
}

/** Why binary could not hold a value in this encoding (macros/defining_macros.md "Parameter encodings"). */
export function taglessFault(primitive: Primitive, value: Value): string | undefined {
  if (value.type !== primitive.type || value.value === null || value.annotations.length > 0) {
    return `a ${primitive.name} argument must be a non-null ${primitive.type} without annotations`;
  }
  return fits(primitive, value.value as number) ? undefined : `the argument does not fit ${primitive.name}`;
}
