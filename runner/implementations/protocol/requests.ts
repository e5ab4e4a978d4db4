import type { IonVersion } from "../../../codec/index.js";
import type { EditRequest, Encoding, ReadPlan, WriteRequest } from "../interface/implementation.js";
import { base64, encodeValues } from "./encode-values.js";
import type { Operation } from "./reply.js";

/** A request short of its ID. */
export interface Message<Op extends Operation = Operation> {
  /** Decides which replies are well formed. */
  readonly op: Op;
  /** The members of a JSON object, without its braces. */
  readonly members: string;
}

function membersOf(fields: object): string {
  return JSON.stringify(fields).slice(1, -1);
}

function comparison(left: Uint8Array, right: Uint8Array, tree?: string): string {
  return membersOf({ op: "compare", left: base64(left), right: base64(right), tree });
}

/** The message for each method of an implementation. */
export const MESSAGES = {
  read: (document: Uint8Array): Message<"read"> => ({
    op: "read",
    members: `"op":"read","document":"${base64(document)}"`,
  }),
  readVia: (document: Uint8Array, plan: ReadPlan): Message<"read-via" | "walk"> => ({
    op: plan.walk === undefined ? "read-via" : "walk",
    members: `"op":"read",${membersOf(plan)},"document":"${base64(document)}"`,
  }),
  rewrite: (document: Uint8Array, encoding: Encoding, ionVersion?: IonVersion): Message<"rewrite"> => ({
    op: "rewrite",
    members: membersOf({ op: "rewrite", document: base64(document), encoding, ionVersion }),
  }),
  compare: (left: Uint8Array, right: Uint8Array): Message<"compare"> => ({
    op: "compare",
    members: comparison(left, right),
  }),
  compareVia: (left: Uint8Array, right: Uint8Array, tree: string): Message<"compare-via"> => ({
    op: "compare-via",
    members: comparison(left, right, tree),
  }),
  write({ values, earlier, ...settings }: WriteRequest): Message<"write"> {
    const before = earlier ? `,"earlier":${encodeValues(earlier)}` : "";
    return {
      op: "write",
      members: `"op":"write",${membersOf(settings)}${before},"values":${encodeValues(values)}`,
    };
  },
  edit: ({ tree, document, edits, expected }: EditRequest): Message<"edit"> => ({
    op: "edit",
    members: membersOf({
      op: "edit",
      tree,
      document: base64(document),
      edits: edits.map((edit) => ("value" in edit ? { ...edit, value: base64(edit.value) } : edit)),
      expected: base64(expected),
    }),
  }),
};

/** With its line feed. */
export function requestLine(id: number, { members }: Message): string {
  return `{"id":${id},${members}}\n`;
}
