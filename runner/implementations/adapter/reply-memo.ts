import type { ReplyLimits } from "../protocol/decode-values.js";
import { type AnyAnswer, type Operation, parseReply, type Reply } from "../protocol/reply.js";

/** A shorter reply is as quick to decode as to look up. */
const MIN_BYTES = 2048;
/** The newest reply is kept whatever its size. */
const MAX_KEPT_BYTES = 4 << 20;
const ID_FIRST = /^\{"id": ?(\d+),/;

interface Known {
  /** The line after its ID. */
  readonly body: Buffer;
  readonly answer: AnyAnswer;
}

/** A deep run gets the same long reply from reader after reader. This decodes it once. */
export class ReplyMemo {
  private readonly known = new Map<string, Known>();
  private keptBytes = 0;

  /** As `parseReply`. */
  parse(line: Buffer, request: { readonly id: number; readonly op: Operation }, limits: ReplyLimits): Reply {
    const start = line.length >= MIN_BYTES && ID_FIRST.exec(line.toString("latin1", 0, 32));
    if (!start || start[1] !== String(request.id) || request.op === "read")
      return parseReply(line, request, limits);
    const body = line.subarray(start[0].length);
    const key = `${request.op} ${body.length}`;
    const known = this.known.get(key);
    if (known?.body.equals(body)) return { answer: known.answer, addressed: true };
    const reply = parseReply(line, request, limits);
    // Of two fields with one name, the later counts.
    if (reply.answer.status === "ok" && !body.includes('"id":'))
      this.keep(key, { body, answer: reply.answer });
    return reply;
  }

  private keep(key: string, known: Known): void {
    if (!this.known.delete(key)) this.keptBytes += known.body.length;
    for (const [oldest, { body }] of this.known) {
      if (this.keptBytes <= MAX_KEPT_BYTES) break;
      this.known.delete(oldest);
      this.keptBytes -= body.length;
    }
    this.known.set(key, known);
  }
}
