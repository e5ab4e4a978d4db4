import { equivalent, load, serialize } from "../../codec/index.js";
import { asJson } from "../data/as-json.js";
import { LOG_RECORDS } from "../data/data-sets.js";
import { macroDocument } from "../data/macro-document.js";
import { asInput, ENCODINGS, FORMATS } from "../documents.js";
import { check, fastest } from "../measure.js";
import { megabytes, milliseconds, ratio, type Table } from "../table.js";

const WRITERS = {
  plain: (records, format) => serialize(records, { format, ionVersion: "1.1" }),
  "as macros": macroDocument,
} satisfies Record<string, typeof macroDocument>;

/** ion-js has no Ion 1.1, so JSON is the only yardstick. */
export function ion11Section(): Table {
  const records = LOG_RECORDS.values();
  const json = JSON.stringify(records.map(asJson));
  const plain: unknown = JSON.parse(json);
  const rows = Object.entries(WRITERS).flatMap(([style, write]) =>
    ENCODINGS.map((encoding) => {
      const bytes = write(records, FORMATS[encoding]);
      const input = asInput(bytes, encoding);
      check(equivalent(load(input), records), `log records ${style} in Ion 1.1`);
      const time = fastest({
        load: () => load(input),
        parse: () => JSON.parse(json),
        write: () => write(records, FORMATS[encoding]),
        stringify: () => JSON.stringify(plain),
      });
      return [
        `${style}, ${encoding}`,
        megabytes(bytes.length),
        milliseconds(time.load),
        ratio(time.load / time.parse),
        milliseconds(time.write),
        ratio(time.write / time.stringify),
      ];
    }),
  );
  const columns = ["Log records", "Size", "Load", "Of `JSON.parse`", "Write", "Of `JSON.stringify`"];
  return { title: "Ion 1.1", columns, rows };
}
