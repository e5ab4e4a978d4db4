import type { Value } from "../../../codec/index.js";
import type { Encoding, Implementation } from "../../implementations/interface/implementation.js";
import { type Message, MESSAGES } from "../../implementations/protocol/requests.js";

/** What passed between the judge and an implementation. */
export class Transcript {
  /** As an adapter gets them, whatever the implementation is. */
  readonly messages: Message[] = [];
  readonly read = new Map<Uint8Array, readonly Value[]>();
  readonly written: Record<Encoding, Map<Uint8Array, Uint8Array>> = { text: new Map(), binary: new Map() };
}

/** Listens in on the judge, so that the answer shown is the very one that was judged. */
export function overhear(inner: Implementation, transcript: Transcript): Implementation {
  const { name, version, capabilities } = inner;
  const noted = <Result>(message: Message, answer: Result): Result => {
    transcript.messages.push(message);
    return answer;
  };
  return {
    name,
    version,
    capabilities,
    async read(document) {
      const answer = await noted(MESSAGES.read(document), inner.read(document));
      if (answer.status === "ok") transcript.read.set(document, answer.values);
      return answer;
    },
    rewrite:
      inner.rewrite &&
      (async (document, encoding, ionVersion) => {
        const answer = await noted(
          MESSAGES.rewrite(document, encoding, ionVersion),
          inner.rewrite!(document, encoding, ionVersion),
        );
        if (answer.status === "ok") transcript.written[encoding].set(document, answer.document);
        return answer;
      }),
    compare:
      inner.compare && ((left, right) => noted(MESSAGES.compare(left, right), inner.compare!(left, right))),
    readVia: (document, plan) => noted(MESSAGES.readVia(document, plan), inner.readVia!(document, plan)),
    compareVia: (left, right, tree) =>
      noted(MESSAGES.compareVia(left, right, tree), inner.compareVia!(left, right, tree)),
    write: (request) => noted(MESSAGES.write(request), inner.write!(request)),
    edit: (request) => noted(MESSAGES.edit(request), inner.edit!(request)),
  };
}
