import { describe, expect, it } from "vitest";
import { parseReply } from "../protocol/reply.js";
import { ReplyMemo } from "./reply-memo.js";

const LIMITS = { maxReplyDepth: 1000, maxReplyDigits: 1000 };
const body = (last) => `"values":[{"type":"string","value":"${"a".repeat(4000)}${last}"}]`;
const line = (id, rest) => Buffer.from(`{"id":${id},${rest}}`);

describe("ReplyMemo", () => {
  it("decodes the same long reply once", () => {
    const memo = new ReplyMemo();
    const [first, second] = [1, 2].map((id) =>
      memo.parse(line(id, body("x")), { id, op: "read-via" }, LIMITS),
    );
    expect(first.answer.status).toBe("ok");
    expect(second.answer).toBe(first.answer);
  });

  it.each([
    ["a reply that differs in one byte", line(2, body("y")), "read-via"],
    ["the same reply to another kind of request", line(2, body("x")), "write"],
    ["the same reply under the wrong ID", line(1, body("x")), "read-via"],
  ])("judges afresh %s", (_, reply, op) => {
    const memo = new ReplyMemo();
    const first = memo.parse(line(1, body("x")), { id: 1, op: "read-via" }, LIMITS);
    const second = memo.parse(reply, { id: 2, op }, LIMITS);
    expect(second).toEqual(parseReply(reply, { id: 2, op }, LIMITS));
    expect(second).not.toEqual(first);
  });

  it("does not trust the first of two IDs", () => {
    const memo = new ReplyMemo();
    const rest = `${body("x")},"id":1`;
    memo.parse(line(1, rest), { id: 1, op: "walk" }, LIMITS);
    expect(memo.parse(line(2, rest), { id: 2, op: "walk" }, LIMITS).answer.status).toBe("error");
  });
});
