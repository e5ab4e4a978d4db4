import {
  childrenOf,
  group,
  invocation,
  load,
  type Value,
  type WriteOptions,
  Writer,
} from "../../codec/index.js";

const DEFINITIONS = load(`
  (macro user (uint32::id name) { id: (%id), name: (%name) })
  (macro log (uint32::id time level message ok ms tags* user)
    { id: (%id), time: (%time), level: (%level), message: (%message), ok: (%ok), ms: (%ms),
      tags: [(%tags)], user: (%user) })`);

/** Log records in Ion 1.1, each as one e-expression with a group and another e-expression inside it. */
export function macroDocument(records: readonly Value[], format: WriteOptions["format"]): Uint8Array {
  const writer = new Writer({ format, ionVersion: "1.1" }).defineMacros(DEFINITIONS);
  for (const record of records) {
    const fields = childrenOf(record);
    const [tags, user] = fields.slice(-2).map(childrenOf);
    writer.invoke("log", ...fields.slice(0, -2), group(...tags!), invocation("user", ...user!));
  }
  return writer.close();
}
