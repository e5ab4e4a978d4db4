import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";

const source = readFileSync(new URL("../../schemas/results.schema.json", import.meta.url), "utf8");

/** Complaints about `json`. With `closed`, a field that the schema does not describe is one too. */
export function schemaChecker({ closed = false } = {}): (json: unknown) => string[] {
  const schema = JSON.parse(source, (_, node) =>
    closed && node?.properties ? { ...node, additionalProperties: false } : node,
  );
  const validate = new Ajv2020({ strict: true }).compile(schema);
  return (json) => (validate(json) ? [] : (validate.errors ?? []).map((error) => JSON.stringify(error)));
}
