// Speaks docs/protocol.md for ion-js.
import { toJson } from "./json.mjs";
import { Unsupported } from "./protocol.mjs";
import { answer } from "./requests.mjs";

/** @import { Request } from "./protocol.mjs" */

/** What ion-js says of any symbol with unknown text. That is a missing feature, not a verdict on the data. */
const UNKNOWN_TEXT = /^(Symbol ID zero is (un|not )supported|Unresolvable symbol ID|symbol is unresolvable)/;

/**
 * ion-js refuses data with a plain `Error`, which this adapter never throws, and has a strict `TextDecoder` refuse
 * longer text that is not UTF-8. Any other `TypeError`, `RangeError` or `SyntaxError` comes from the engine, and is a slip.
 * @param {Error} error @returns {boolean}
 */
function isRefusal(error) {
  if ("code" in error && error.code === "ERR_ENCODING_INVALID_ENCODED_DATA") return true;
  return error.constructor === Error && !UNKNOWN_TEXT.test(error.message);
}

/** @param {unknown} thrown @returns {object} */
function failure(thrown) {
  if (thrown instanceof Unsupported) return { unsupported: thrown.message };
  return thrown instanceof Error && isRefusal(thrown)
    ? { rejected: thrown.message }
    : { error: String(thrown) };
}

/** @param {Request} request @returns {string} */
function reply(request) {
  try {
    return toJson({ id: request.id, ...answer(request) });
  } catch (thrown) {
    if (request.op === "hello") throw thrown;
    return toJson({ id: request.id, ...failure(thrown) });
  }
}

/** Only a line feed ends a request. Newer releases of `readline` also split at U+2028, which JSON may hold. */
let partial = "";
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = chunk.split("\n");
  lines[0] = partial + lines[0];
  partial = lines.pop();
  for (const line of lines) {
    const text = reply(JSON.parse(line));
    // Wait until it is written, or a hang on the next document would hold this reply back.
    await new Promise((written) => process.stdout.write(`${text}\n`, written));
  }
}
