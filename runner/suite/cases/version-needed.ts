import type { IonVersion } from "../../../codec/index.js";
import type { Subject } from "./case.js";
import { Specimen } from "./specimen.js";

/** A version marker inside a text or binary fragment counts too, but in a bad vector it may be the very fault. */
export function versionNeeded(subject: Subject): IonVersion {
  if (subject.declaredVersion === "1.1") return "1.1";
  if (subject.kind === "vector" && subject.rule.startsWith("bad")) return "1.0";
  const uses11 = (document: unknown): boolean =>
    document instanceof Specimen && document.reading().newestVersion === "1.1";
  return subject.documents().some(uses11) ? "1.1" : "1.0";
}
