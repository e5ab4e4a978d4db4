import { difference, equivalent, IonError, load, serialize } from "../../codec/index.js";
import { looksLikeSystemValue } from "../../codec/internal.js";
import { anyDocument, anyWriteOptions } from "../inputs/documents.js";
import { anyValue } from "../inputs/values.js";
import { attempt, ensure, type Target } from "../target.js";
import { tryLoad } from "./reading.js";

/** Whatever can be read can be written in every encoding, and reads back the same. */
export const ROUND_TRIP: Target = {
  name: "round-trip",
  input: anyDocument,
  check(input, random) {
    const values = tryLoad(input);
    if (values instanceof IonError) return false;
    // Ion 1.0 has no way to mark these as data.
    const needs11 = values.some((value) => looksLikeSystemValue(value, "1.0"));
    const options = anyWriteOptions(
      random,
      random.chance(0.5),
      needs11 || random.chance(0.5) ? "1.1" : "1.0",
    );
    const written = attempt(IonError, () => serialize(values, options));
    if (written instanceof IonError) {
      ensure(written.reason.includes("symbol IDs beyond"), `cannot write what was read: ${written.message}`);
      return false;
    }
    const [fault] = difference(values, load(written));
    ensure(fault === undefined, `written with ${JSON.stringify(options)}: ${fault?.message}`);
    const other = values.toSpliced(random.below(values.length), 1, anyValue(random));
    ensure(
      equivalent(values, other) === (difference(values, other).length === 0),
      "the comparisons disagree",
    );
    return true;
  },
};
