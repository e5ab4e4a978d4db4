import { toText, type Value } from "../../codec/index.js";

/** The nearest thing that JSON has: doubles for all numbers, and text for timestamps. */
export function asJson(value: Value): unknown {
  if (value.value === null) return null;
  switch (value.type) {
    case "struct":
      return Object.fromEntries(value.value.map((field) => [field.name.text, asJson(field.value)]));
    case "list":
      return value.value.map(asJson);
    case "int":
      return Number(value.value);
    case "decimal":
      return Number(toText(value).replace("d", "e"));
    case "timestamp":
      return toText(value);
    default:
      return value.value;
  }
}
