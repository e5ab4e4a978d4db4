import { existsSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../../dsl/index.js";
import { readBytes } from "../../system/files.js";
import { pathFromHere } from "../cases/file-cases.js";
import { textDigest } from "../cases/vector-case.js";
import { searchFolder } from "../files/discover.js";

/** The commit of amazon-ion/ion-tests that the bundled errata are for. */
export const OFFICIAL_COMMIT = "7214346";
/** Of the names and content of its tests. A checkout may have no Git history to ask. */
const OFFICIAL_DIGEST = "0e77dc6b73fe42bc";
/** Every commit of the official suite has it, and a suite of one's own will not. */
const LANDMARK = "iontestdata/good/allNulls.ion";

export function suiteDigest(root: string): string {
  const lines = searchFolder(root).map(
    ({ file, absolutePath }) => `${file} ${textDigest(readBytes(absolutePath))}`,
  );
  return digest(lines.sort().join("\n"));
}

/** Says so if a root is the official suite, but not as the errata know it. */
export function commitCaveats(root: string): string[] {
  if (!existsSync(join(root, LANDMARK)) || suiteDigest(root) === OFFICIAL_DIGEST) return [];
  return [
    `The suite in ${pathFromHere(root) || "."} differs from commit ${OFFICIAL_COMMIT} of amazon-ion/ion-tests, which the errata are for, ` +
      `so a case that the reference fails may itself be wrong. Check out ${OFFICIAL_COMMIT} to compare.`,
  ];
}
