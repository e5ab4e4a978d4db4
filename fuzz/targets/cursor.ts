import {
  equivalent,
  ion,
  IonError,
  isContainerType,
  makeValue,
  openReader,
  type Reader,
  type Value,
  ValueReader,
} from "../../codec/index.js";
import { anyDocument } from "../inputs/documents.js";
import { Random } from "../random.js";
import { attempt, ensure, type Target } from "../target.js";
import { READ_OPTIONS, tryLoad } from "./reading.js";

/** Reads, enters, skips and leaves early as the seed says, and gives all that it saw. */
function wander(reader: Reader, seed: number): Value[] {
  const random = new Random(seed);
  const seen: Value[] = [];
  for (;;) {
    const type = reader.depth > 0 && random.chance(0.15) ? undefined : reader.next();
    if (type === undefined) {
      if (reader.depth === 0) return seen;
      reader.stepOut();
      continue;
    }
    seen.push(ion.bool(reader.isNull), ion.null(type));
    if (random.chance(0.5)) seen.push(makeValue("symbol", reader.fieldName() ?? null, reader.annotations()));
    if (isContainerType(type) && !reader.isNull && random.chance(0.6)) reader.stepIn();
    else if (random.chance(0.5)) seen.push(reader.value());
  }
}

/** Whatever a cursor skips, it sees what `load` sees. In bad data it may skip the fault. */
export const CURSOR: Target = {
  name: "cursor",
  input: anyDocument,
  check(input, random) {
    const seed = random.below(2 ** 32);
    const seen = attempt(IonError, () => wander(openReader(input, READ_OPTIONS), seed));
    const loaded = tryLoad(input);
    if (loaded instanceof IonError) return false;
    ensure(!(seen instanceof IonError), `only the cursor failed: ${String(seen)}`);
    ensure(equivalent(seen, wander(new ValueReader(loaded), seed)), "the cursor saw other values than load");
    return true;
  },
};
