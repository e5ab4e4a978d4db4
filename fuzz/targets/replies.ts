import { difference, load, toText } from "../../codec/index.js";
import { parseGreeting } from "../../runner/implementations/protocol/handshake.js";
import { ProtocolError } from "../../runner/implementations/protocol/json.js";
import { parseReply } from "../../runner/implementations/protocol/reply.js";
import { damagedJson } from "../inputs/json.js";
import { times } from "../random.js";
import { attempt, ensure, type Target } from "../target.js";

const fraction = { coefficient: "79", exponent: "-3" };
const VALUES = [
  { type: "null", value: null, annotations: ["a", {}] },
  { type: "bool", value: true },
  { type: "int", value: "-123" },
  { type: "float", value: "3ff0000000000000" },
  { type: "decimal", value: { coefficient: "-0", exponent: "-2" } },
  {
    type: "timestamp",
    value: { year: 2007, month: 2, day: 28, hour: 1, minute: 1, second: 3, fraction, offset: -480 },
  },
  { type: "string", value: "text" },
  { type: "symbol", value: { table: "t", position: 3 } },
  { type: "blob", value: "YQ==" },
  { type: "list", value: [{ type: "sexp", value: [] }] },
  { type: "struct", value: [["a", { type: "clob", value: "" }]] },
];
const EXPECTED = load("2007-02-28T01:01:03.079Z {a:1}");
const capabilities = { ionVersions: ["1.0"], catalog: true, unknownSymbols: "source", writes: ["text"] };
const OTHER_REPLIES = [
  { protocol: 1, name: "library", version: "1.0", capabilities },
  ...[{ document: "4AEA6g==" }, { equal: true }, { rejected: "no" }, { error: "oops" }].map((body) => ({
    id: 1,
    ...body,
  })),
];

/** A bad reply is an error and no exception, and the values in a good one can be compared and shown. */
export const REPLIES: Target = {
  name: "replies",
  input(random) {
    const values = times(random.between(1, 2), () => random.pick(VALUES));
    return damagedJson(random.chance(0.8) ? { id: 1, values } : random.pick(OTHER_REPLIES), random);
  },
  check(input) {
    attempt(ProtocolError, () => parseGreeting(input));
    parseReply(input, { id: 1, op: "rewrite" });
    parseReply(input, { id: 1, op: "compare" });
    const { answer } = parseReply(input, { id: 1, op: "read" });
    if (!("values" in answer)) return false;
    // They may be values that Ion does not have, such as a 13th month: a wrong answer, but still an answer.
    for (const value of answer.values) ensure(toText(value) !== "", "a value cannot be shown");
    ensure(difference(answer.values, answer.values).length === 0, "a value differs from itself");
    difference(EXPECTED, answer.values);
    return true;
  },
};
