import { forEachToken, type Value } from "../../../codec/index.js";
import type { Case } from "../cases/case.js";
import { Specimen } from "../cases/specimen.js";

/** symbols.md "Data Model": a processor may raise an error for any symbol with unknown text but `$0`. */
export function mayBeRefused(values: readonly Value[]): boolean {
  let found = false;
  forEachToken(values, ({ text, id }) => (found ||= text === undefined && id !== 0));
  return found;
}

/** The case is optional only in that a library may refuse its document. One that takes it must still get it right. */
export function isRefusable({ mark, subject }: Case): boolean {
  const holdsUnknownText = (document: unknown): boolean =>
    document instanceof Specimen &&
    document.reading().error === undefined &&
    mayBeRefused(document.reading().values);
  return mark?.level === "optional" && subject.documents().some(holdsUnknownText);
}
