import type { CaseDetail, CaseResult, CheckResult } from "../format/results.js";

type Described = Pick<CaseResult, "kind" | "via">;

/** What must hold of a case. A derived case shares its base's detail, but often not its expectation. */
export function expectationOf({ kind, via }: Described, detail: CaseDetail | undefined): string | undefined {
  if (kind === "interop") return "The reader gets from the bytes the values that the writer was given.";
  if (via?.cut) return "The document is cut short, so reading it fails.";
  if (via?.equality || kind === "equality")
    return "The library finds two values equal exactly when they are.";
  if (kind === "edit")
    return "After the edits, the tree, its text and its binary form hold the expected value, and it equals and hashes like it.";
  if (via?.writer !== undefined)
    return "The library writes the document's values by its own calls, and the reference reads back the same.";
  if (via?.walk)
    return "A walk sees the values that it reads and the types of those that it passes over. It may miss a mistake, but may not crash or hang.";
  return detail?.expectation;
}

/** What a check sent takes the place of the case's document, unless it was written from that document. */
export function showsOwnDocument({ kind }: Described, { input }: CheckResult): boolean {
  return input === undefined || kind === "interop";
}

/** The test file, by the path that opens from where the run was started, unless that climbs far. */
export function pathOf({ file }: Pick<CaseResult, "file">, detail: CaseDetail | undefined): string {
  return detail?.path === undefined || /^\.\.[/\\]\.\.[/\\]/.test(detail.path) ? file : detail.path;
}

/** A large document is in no file, and is known by its family. */
export function locationOf(
  result: Pick<CaseResult, "file" | "line" | "size">,
  detail: CaseDetail | undefined,
): string {
  if (result.size) return result.file;
  return `${pathOf(result, detail)}:${Math.max(result.line, 1)}`;
}
