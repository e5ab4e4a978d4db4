import { equivalent, load } from "../../codec/index.js";
import { asJson } from "../data/as-json.js";
import { DATA_SETS, LOG_RECORDS } from "../data/data-sets.js";
import { encode, ENCODINGS } from "../documents.js";
import { ionJsLoad, ionJsWrite } from "../ion-js.js";
import { check, fastest } from "../measure.js";
import { milliseconds, ratio, type Table } from "../table.js";

export function writeSection(): Table {
  const rows = DATA_SETS.flatMap((set) => {
    // Each writer gets the data as its own reader gives it.
    const document = encode(set.values(), "binary");
    const values = load(document);
    const plain: unknown = JSON.parse(JSON.stringify(values.map(asJson)));
    const theirs = ionJsLoad(document);
    return ENCODINGS.map((encoding) => {
      const work = {
        ours: () => encode(values, encoding),
        json: () => JSON.stringify(plain),
        ionJs: () => ionJsWrite(theirs, encoding === "binary"),
      };
      check(equivalent(load(work.ours()), set.values()), `${set.name} as written`);
      check(equivalent(load(work.ionJs()), values), `${set.name} as ion-js writes them`);
      const time = fastest(work);
      return [
        `${set.name}, ${encoding}`,
        milliseconds(time.ours),
        ratio(time.ours / time.json, set === LOG_RECORDS ? { atMost: 4 } : {}),
        ratio(time.ionJs / time.ours, { atLeast: 5 }),
      ];
    });
  });
  return { title: "Write", columns: ["Data", "Time", "Of `JSON.stringify`", "Faster than ion-js"], rows };
}
