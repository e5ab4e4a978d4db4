import { isDeepStrictEqual } from "node:util";
import { equivalent, load, type Value } from "../../codec/index.js";
import { asJson } from "../data/as-json.js";
import { DATA_SETS, LOG_RECORDS } from "../data/data-sets.js";
import { asInput, encode, type Encoding, ENCODINGS } from "../documents.js";
import { ionJsLoad, ionJsWrite } from "../ion-js.js";
import { check, fastest } from "../measure.js";
import { megabytes, milliseconds, ratio, type Table } from "../table.js";

const LOG_TARGETS = { binary: 2, text: 3 };
// Long enough for some rounds to fall between the collections that ion-js's garbage sets off.
const BUDGET_MS = 7500;

export function loadSection(): Table {
  const rows = DATA_SETS.flatMap((set) =>
    ENCODINGS.map((encoding) => {
      const { json, input, size } = checkedInputs(set.values(), encoding, set.name);
      const time = fastest(
        {
          ours: () => load(input),
          json: () => JSON.parse(json),
          ionJs: () => ionJsLoad(input),
        },
        BUDGET_MS,
      );
      return [
        `${set.name}, ${encoding}`,
        megabytes(size),
        milliseconds(time.ours),
        ratio(time.ours / time.json, set === LOG_RECORDS ? { atMost: LOG_TARGETS[encoding] } : {}),
        ratio(time.ionJs / time.ours, { atLeast: 5 }),
      ];
    }),
  );
  return { title: "Load", columns: ["Data", "Size", "Time", "Of `JSON.parse`", "Faster than ion-js"], rows };
}

function checkedInputs(
  values: readonly Value[],
  encoding: Encoding,
  name: string,
): { json: string; input: Uint8Array | string; size: number } {
  const bytes = encode(values, encoding);
  const input = asInput(bytes, encoding);
  const json = JSON.stringify(values.map(asJson));
  const loaded = load(input);
  check(equivalent(loaded, values), `${name} as loaded`);
  check(isDeepStrictEqual(JSON.parse(json), loaded.map(asJson)), `${name} as JSON`);
  check(equivalent(load(ionJsWrite(ionJsLoad(input), false)), values), `${name} as ion-js loads them`);
  return { json, input, size: bytes.length };
}
