import { Catalog, makeValue, type Value } from "../../../codec/index.js";
import type {
  Capabilities,
  Implementation,
  ReadAnswer,
} from "../../implementations/interface/implementation.js";
import { connectReference } from "../../implementations/reference/reference.js";

/** Changes the right answer to a document, or leaves it. */
export type Flaw = (values: readonly Value[], document: Buffer) => ReadAnswer | undefined;

function mapValue(value: Value, change: (value: Value) => Value): Value {
  if (value.value === null) return change(value);
  if (value.type === "struct") {
    const fields = value.value.map((field) => ({ ...field, value: mapValue(field.value, change) }));
    return makeValue("struct", fields, value.annotations);
  }
  if (value.type !== "list" && value.type !== "sexp") return change(value);
  return makeValue(
    value.type,
    value.value.map((child) => mapValue(child, change)),
    value.annotations,
  );
}

/** Replaces the payload of the scalars, at any depth, for which `payload` gives one. */
export function misreading(payload: (value: Value) => Value["value"] | undefined): Flaw {
  const change = (value: Value): Value =>
    makeValue(value.type, payload(value) ?? value.value, value.annotations);
  return (values) => ({ status: "ok", values: values.map((value) => mapValue(value, change)) });
}

/** Gives this answer whenever a scalar, at any depth, passes the test. */
export function onValue(test: (value: Value) => boolean, answer: (value: Value) => ReadAnswer): Flaw {
  return (values) => {
    let found: Value | undefined;
    for (const value of values) mapValue(value, (scalar) => (test(scalar) ? (found ??= scalar) : scalar));
    return found && answer(found);
  };
}

/** The reference with flaws, applied in order. */
export function faulty(flaws: readonly Flaw[], capabilities: Partial<Capabilities> = {}): Implementation {
  const reference = connectReference(new Catalog());
  return {
    name: "faulty",
    version: "1",
    capabilities: { ...reference.capabilities, ...capabilities },
    async read(document) {
      let answer = await reference.read(document);
      for (const flaw of flaws) {
        if (answer.status === "ok") answer = flaw(answer.values, Buffer.from(document)) ?? answer;
      }
      return answer;
    },
  };
}

export const roundsBigInts = misreading(({ type, value }) =>
  type === "int" && typeof value === "bigint" ? BigInt(Number(value)) : undefined,
);

export const dropsSignOfZero = misreading(({ type, value }) =>
  type === "decimal" && value?.magnitude === 0 ? { ...value, negative: false } : undefined,
);

export const stopsAtNul = misreading(({ type, value }) =>
  type === "string" ? value?.split("\0")[0] : undefined,
);
