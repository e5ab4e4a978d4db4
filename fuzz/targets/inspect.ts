import { inspect, IonError } from "../../codec/index.js";
import { damagedDocument } from "../inputs/documents.js";
import { ensure, type Target } from "../target.js";
import { READ_OPTIONS, tryLoad } from "./reading.js";

/** A listing throws nothing, and shows a fault in just the documents that cannot be loaded. */
export const INSPECT: Target = {
  name: "inspect",
  input: (random) => damagedDocument(random, true, random.pick(["1.0", "1.1"] as const)),
  check(input) {
    const fault = [...inspect(input, READ_OPTIONS)].find((row) => row.fault);
    const loaded = tryLoad(input);
    if (input[0] !== 0xe0) return false;
    if (loaded instanceof IonError) ensure(fault !== undefined, `only load failed: ${loaded.message}`);
    else ensure(fault === undefined, `only inspect failed: ${fault?.text}`);
    return fault === undefined;
  },
};
