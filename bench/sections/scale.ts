import { equivalent, load } from "../../codec/index.js";
import { asJson } from "../data/as-json.js";
import { LOG_RECORDS } from "../data/data-sets.js";
import { asInput, encode, ENCODINGS } from "../documents.js";
import { check, fastest } from "../measure.js";
import { type Cell, ratio, type Table } from "../table.js";

function growth(work: (size: 0 | 1) => unknown, atMost?: number): Cell {
  const time = fastest({ small: () => work(0), large: () => work(1) }, 5000);
  return ratio(time.large / time.small, { atMost });
}

/** Shows how much of the growth is the cost of a larger heap, which any parser pays. */
function jsonRow(): Cell[] {
  const documents = [1, 10].map((scale) => JSON.stringify(LOG_RECORDS.values(scale).map(asJson)));
  const parsing = growth((size) => JSON.parse(documents[size]!));
  const values = documents.map((document): unknown => JSON.parse(document));
  return ["the same as native JSON", parsing, growth((size) => JSON.stringify(values[size]))];
}

export function scaleSection(): Table {
  const rows = ENCODINGS.map((encoding) => {
    const documents = [1, 10].map((scale) => asInput(encode(LOG_RECORDS.values(scale), encoding), encoding));
    check(equivalent(load(documents[1]!), LOG_RECORDS.values(10)), "ten times the log records");
    const loading = growth((size) => load(documents[size]!), 12);
    const values = documents.map((document) => load(document));
    return [`log records, ${encoding}`, loading, growth((size) => encode(values[size]!, encoding), 12)];
  });
  return {
    title: "Ten times the data",
    columns: ["Data", "Time to load", "Time to write"],
    rows: [...rows, jsonRow()],
  };
}
