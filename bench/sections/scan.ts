import { isContainerType, openReader } from "../../codec/index.js";
import { DATA_SETS } from "../data/data-sets.js";
import { asInput, encode, ENCODINGS } from "../documents.js";
import { ionJsScan } from "../ion-js.js";
import { check, fastest } from "../measure.js";
import { milliseconds, ratio, type Table } from "../table.js";

/** The same walk and the same tally as `ionJsScan`. */
function scan(document: Uint8Array | string): number {
  const reader = openReader(document);
  let tally = 0;
  for (;;) {
    const type = reader.next();
    if (type === undefined) {
      if (reader.depth === 0) return tally;
      reader.stepOut();
      continue;
    }
    tally += 1 + (reader.fieldName()?.text?.length ?? 0);
    if (isContainerType(type)) reader.stepIn();
    else if (type === "string") tally += reader.stringValue()!.length;
    else reader.value();
  }
}

export function scanSection(): Table {
  const rows = DATA_SETS.flatMap((set) =>
    ENCODINGS.map((encoding) => {
      const input = asInput(encode(set.values(), encoding), encoding);
      check(scan(input) === ionJsScan(input), `${set.name} as scanned`);
      const time = fastest({ ours: () => scan(input), ionJs: () => ionJsScan(input) }, 1500);
      return [
        `${set.name}, ${encoding}`,
        milliseconds(time.ours),
        ratio(time.ionJs / time.ours, { atLeast: 2 }),
      ];
    }),
  );
  return { title: "Cursor scan of every value", columns: ["Data", "Time", "Faster than ion-js"], rows };
}
