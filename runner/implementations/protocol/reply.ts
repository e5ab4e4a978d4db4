import type { CompareAnswer, ReadAnswer, RewriteAnswer } from "../interface/implementation.js";
import { withDefaults } from "../process/options.js";
import { crashed } from "../process/messages.js";
import { decodeValues, type ReplyLimits, tooDeep } from "./decode-values.js";
import {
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
}

export type Operation = keyof Answers;
export type AnyAnswer = Answers[Operation];

export interface Reply {
  readonly answer: AnyAnswer;
  /** Whether the line bears the request's ID. If not, its answer is `error` and any request may be the cause. */
  readonly addressed: boolean;
}

const RESULT_FIELDS = { read: "values", rewrite: "document", compare: "equal" } as const;
/** A struct takes three levels of JSON: the value, its fields, and one field. */
const JSON_LEVELS_PER_CONTAINER = 3;
/** The reply and its `values`, then at the bottom a timestamp and its fraction. */
const JSON_LEVELS_AROUND = 5;

function decodeAnswer(reply: JsonObject, op: Operation, limits: ReplyLimits): AnyAnswer {
  const result = RESULT_FIELDS[op];
  if ([result, "rejected", "error"].filter((field) => field in reply).length !== 1) {
    throw new ProtocolError(`a reply to ${op} must have exactly one of "${result}", "rejected" and "error"`);
  }
  if ("error" in reply) return crashed(asString(reply.error, '"error"'));
  if ("rejected" in reply) return { status: "rejected", message: asString(reply.rejected, '"rejected"') };
  if (op === "read") return { status: "ok", values: decodeValues(reply.values, limits) };
  if (op === "rewrite") return { status: "ok", document: asBytes(reply.document, '"document"') };
  return { status: "ok", equal: asBoolean(reply.equal, '"equal"') };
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
    return { answer: crashed(`bad reply from the adapter: ${cause.message}`), addressed };
  }
}
