import type {
  CompareAnswer,
  EditAnswer,
  EditedTree,
  ReadAnswer,
  RewriteAnswer,
  Unsupported,
} from "../interface/implementation.js";
import { withDefaults } from "../process/options.js";
import { crashed } from "../process/messages.js";
import { decodeValues, type ReplyLimits, tooDeep } from "./decode-values.js";
import {
  asArray,
  asBoolean,
  asBytes,
  asString,
  type JsonObject,
  lineText,
  mismatch,
  nestsDeeperThan,
  parseObject,
  ProtocolError,
} from "./json.js";

export interface Answers {
  read: ReadAnswer;
  rewrite: RewriteAnswer;
  compare: CompareAnswer;
  "read-via": ReadAnswer | Unsupported;
  walk: ReadAnswer | Unsupported;
  "compare-via": CompareAnswer | Unsupported;
  write: RewriteAnswer | Unsupported;
  edit: EditAnswer | Unsupported;
}

export type Operation = keyof Answers;
export type AnyAnswer = Answers[Operation];

export interface Reply {
  readonly answer: AnyAnswer;
  /** Whether the line bears the request's ID. If not, its answer is `error` and any request may be the cause. */
  readonly addressed: boolean;
}

const RESULT_FIELDS = {
  read: "values",
  rewrite: "document",
  compare: "equal",
  "read-via": "values",
  walk: "values",
  "compare-via": "equal",
  write: "document",
  edit: "value",
} as const;
/** These ask only for what the capabilities promise, so they cannot be declined. */
const PLAIN_OPERATIONS: readonly Operation[] = ["read", "rewrite", "compare"];
/** A struct takes three levels of JSON: the value, its fields, and one field. */
const JSON_LEVELS_PER_CONTAINER = 3;
/** The reply and its `values`, then at the bottom a timestamp and its fraction. */
const JSON_LEVELS_AROUND = 5;

function decodeTree(reply: JsonObject, limits: ReplyLimits): EditedTree {
  const optional = <Result>(
    field: string,
    decode: (json: unknown, what: string) => Result,
  ): Result | undefined => (reply[field] === undefined ? undefined : decode(reply[field], `"${field}"`));
  return {
    value: decodeValues([reply.value], limits)[0]!,
    originals: decodeValues(optional("originals", asArray) ?? [], limits),
    text: optional("text", asBytes),
    binary: optional("binary", asBytes),
    equal: optional("equal", asBoolean),
    sameHash: optional("sameHash", asBoolean),
  };
}

function decodeAnswer(reply: JsonObject, op: Operation, limits: ReplyLimits): AnyAnswer {
  const result = RESULT_FIELDS[op];
  const mayDecline = !PLAIN_OPERATIONS.includes(op);
  const outcomes = [result, ...(mayDecline ? ["unsupported"] : []), "rejected", "error"];
  const [outcome, surplus] = outcomes.filter((field) => field in reply);
  if (outcome === undefined || surplus !== undefined) {
    const choices = outcomes.slice(0, -1).map((field) => `"${field}"`);
    throw new ProtocolError(`a reply to ${op} must have exactly one of ${choices.join(", ")} and "error"`);
  }
  if (outcome === "error") return { ...crashed(asString(reply.error, '"error"')), cause: "error-reply" };
  if (outcome === "rejected" || outcome === "unsupported")
    return { status: outcome, message: asString(reply[outcome], `"${outcome}"`) };
  if (result === "values")
    return {
      status: "ok",
      values: decodeValues(reply.values, op === "walk" ? { ...limits, isWalk: true } : limits),
    };
  if (result === "document") return { status: "ok", document: asBytes(reply.document, '"document"') };
  if (result === "equal") return { status: "ok", equal: asBoolean(reply.equal, '"equal"') };
  return { status: "ok", ...decodeTree(reply, limits) };
}

/** Reads one line from an adapter as the reply to `request`. Never throws: a bad line gives `error`. */
export function parseReply(
  line: Uint8Array | string,
  request: { readonly id: number; readonly op: Operation },
  limits: ReplyLimits = withDefaults(),
): Reply {
  let addressed = false;
  try {
    const text = lineText(line);
    if (nestsDeeperThan(text, limits.maxReplyDepth * JSON_LEVELS_PER_CONTAINER + JSON_LEVELS_AROUND)) {
      throw tooDeep(limits.maxReplyDepth);
    }
    const reply = parseObject(text);
    if (reply.id !== request.id) throw mismatch('"id"', "that of the oldest unanswered request", reply.id);
    addressed = true;
    return { answer: decodeAnswer(reply, request.op, limits), addressed };
  } catch (cause) {
    if (!(cause instanceof ProtocolError)) throw cause;
    return {
      answer: { ...crashed(`bad reply from the adapter: ${cause.message}`), cause: "bad-reply" },
      addressed,
    };
  }
}
