import {
  type ContainerType,
  type Field,
  ION_TYPES,
  type IonType,
  isContainerType,
  makeValue,
  type Payloads,
  type Value,
} from "../../../codec/index.js";
import { NO_ANNOTATIONS } from "../../../codec/internal.js";
import { passedOver } from "../interface/passed-over.js";
import type { ProcessSettings } from "../process/options.js";
import { decodeDecimal, decodeFloat, decodeInt, decodeTimestamp, decodeToken } from "./decode-scalars.js";
import { decodeText } from "./decode-text.js";
import { asArray, asBoolean, asBytes, asChoice, asRecord, mismatch, ProtocolError } from "./json.js";

export type ReplyLimits = Pick<ProcessSettings, "maxReplyDepth" | "maxReplyDigits">;

/** Only in the reply to a walk may a value be left out. */
type ValueRules = ReplyLimits & { readonly isWalk?: boolean };

type ScalarType = Exclude<IonType, ContainerType>;

/** A container being decoded. An explicit stack of these lets the depth limit be set to anything. */
interface Frame {
  readonly isStruct: boolean;
  readonly items: readonly unknown[];
  readonly decoded: (Value | Field)[];
  index: number;
}

const VALUE_FIELDS = ["type", "value", "annotations"];
const PATH_STEPS_SHOWN = 10;

export function tooDeep(limit: number): ProtocolError {
  return new ProtocolError(`values nest deeper than ${limit} levels; raise the limit with --max-reply-depth`);
}

function decodeScalar(type: ScalarType, json: unknown, maxDigits: number): Payloads[ScalarType] {
  switch (type) {
    case "null":
      throw mismatch("the value of a null", "null", json);
    case "bool":
      return asBoolean(json, "a bool");
    case "int":
      return decodeInt(json, maxDigits);
    case "float":
      return decodeFloat(json);
    case "decimal":
      return decodeDecimal(json, "a decimal", maxDigits);
    case "timestamp":
      return decodeTimestamp(json, maxDigits);
    case "symbol":
      return decodeToken(json, "a symbol");
    case "string":
      return decodeText(json, "the value of a string");
    case "clob":
    case "blob":
      return asBytes(json, `a ${type}`);
  }
}

/** A container comes back empty, with a frame on the stack that will fill it. */
function decodeValue(json: unknown, stack: Frame[], limits: ValueRules): Value {
  const fields = asRecord(json, "a value", VALUE_FIELDS);
  const type = asChoice(fields.type, "the type", ION_TYPES);
  if (limits.isWalk && fields.value === undefined) return passedOver(type);
  const annotations =
    fields.annotations === undefined
      ? NO_ANNOTATIONS
      : asArray(fields.annotations, '"annotations"').map((token) => decodeToken(token, "an annotation"));
  if (fields.value === null) return makeValue(type, null, annotations);
  if (!isContainerType(type)) {
    return makeValue(type, decodeScalar(type, fields.value, limits.maxReplyDigits), annotations);
  }
  if (stack.length > limits.maxReplyDepth) throw tooDeep(limits.maxReplyDepth);
  const decoded: Value[] = [];
  stack.push({ isStruct: type === "struct", items: asArray(fields.value, `a ${type}`), decoded, index: -1 });
  return makeValue(type, decoded, annotations);
}

function decodeField(json: unknown, stack: Frame[], limits: ValueRules): Field {
  if (!Array.isArray(json) || json.length !== 2) throw mismatch("a field", "a [token, value] pair", json);
  return { name: decodeToken(json[0], "a field name"), value: decodeValue(json[1], stack, limits) };
}

/** Values from the tagged JSON of docs/protocol.md. Throws `ProtocolError`. */
export function decodeValues(json: unknown, limits: ValueRules): Value[] {
  const values: Value[] = [];
  const stack: Frame[] = [{ isStruct: false, items: asArray(json, '"values"'), decoded: values, index: -1 }];
  try {
    for (let frame = stack.at(-1); frame !== undefined; frame = stack.at(-1)) {
      if (++frame.index === frame.items.length) stack.pop();
      else
        frame.decoded.push(
          (frame.isStruct ? decodeField : decodeValue)(frame.items[frame.index], stack, limits),
        );
    }
  } catch (cause) {
    if (!(cause instanceof ProtocolError)) throw cause;
    const path = stack.slice(0, PATH_STEPS_SHOWN).map(({ index }) => `[${index}]`);
    throw new ProtocolError(
      `at values${path.join("")}${stack.length > path.length ? "..." : ""}, ${cause.message}`,
    );
  }
  return values;
}
