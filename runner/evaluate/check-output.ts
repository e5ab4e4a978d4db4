import type { IonVersion, Value } from "../../codec/index.js";
import { detectFormat, looksLikeSystemValue } from "../../codec/internal.js";
import type { Encoding } from "../implementations/interface/implementation.js";
import { type Reading, type ReadingOptions, readWithReference, reasonOf } from "../suite/cases/specimen.js";
import { compareWithReference } from "./check-vector.js";
import { crashed, failed, type Finding, skipped, violation } from "./findings.js";

/** What a writer's output must be. */
export interface Demand {
  readonly values: readonly Value[];
  readonly encoding: Encoding;
  /** Without one, either version will do. */
  readonly ionVersion?: IonVersion;
  readonly knowsSources: boolean;
  readonly options: ReadingOptions;
}

function judge(output: Uint8Array, reading: Reading, demand: Demand): Finding {
  const { values, error, isInvalid, newestVersion } = reading;
  const { encoding, ionVersion = newestVersion } = demand;
  const written = detectFormat(output).format === "binary" ? "binary" : "text";
  if (output.length > 0 && written !== encoding)
    return failed([violation("wrong-encoding", `was asked for ${encoding}, and wrote ${written}`)]);
  if (values.length > 0 && newestVersion !== ionVersion)
    return failed([
      violation("wrong-version", `was asked for Ion ${ionVersion}, and wrote Ion ${newestVersion}`),
    ]);
  if (newestVersion === "1.0" && demand.values.some((value) => looksLikeSystemValue(value, "1.0")))
    return skipped("it writes Ion 1.0, in which one of the values would be a system value");
  if (error === undefined)
    return compareWithReference(
      demand.values,
      values,
      demand.knowsSources,
      "written-values",
      "the values written are not those that it was given",
    );
  if (isInvalid) return failed([violation("invalid-output", `wrote invalid Ion: ${reasonOf(error)}`)]);
  return crashed({ status: "error", message: `the reference cannot read what it wrote: ${error.message}` });
}

/** Holds what a library wrote against the demand, by the reference's reading of it. */
export function checkOutput(output: Uint8Array, demand: Demand): { finding: Finding; reading: Reading } {
  const reading = readWithReference(output, demand.options);
  return { finding: judge(output, reading, demand), reading };
}
