import { equivalent, load } from "../../codec/index.js";
import { LOG_RECORDS } from "../data/data-sets.js";
import { asInput, encode, ENCODINGS } from "../documents.js";
import { check, fastest } from "../measure.js";
import { type Cell, ratio, type Table } from "../table.js";

function growth(work: (size: 0 | 1) => unknown): Cell {
  const time = fastest({ small: () => work(0), large: () => work(1) }, 5000);
  return ratio(time.large / time.small, { atMost: 12 });
}

export function scaleSection(): Table {
  const rows = ENCODINGS.map((encoding) => {
    const documents = [1, 10].map((scale) => asInput(encode(LOG_RECORDS.values(scale), encoding), encoding));
    check(equivalent(load(documents[1]!), LOG_RECORDS.values(10)), "ten times the log records");
    const loading = growth((size) => load(documents[size]!));
    const values = documents.map((document) => load(document));
    return [`log records, ${encoding}`, loading, growth((size) => encode(values[size]!, encoding))];
  });
  return { title: "Ten times the data", columns: ["Data", "Time to load", "Time to write"], rows };
}
