import { existsSync } from "node:fs";
import { join } from "node:path";
import { detectFormat } from "../../../codec/internal.js";
import { digest, idSafe } from "../../../dsl/index.js";
import { readBytes } from "../../system/files.js";
import type { SuiteFile } from "../files/discover.js";
import { mappedCitation } from "../rules/case-map.js";
import type { Case, Subject, VectorRule } from "./case.js";
import { type CaseOptions, once, pathFromHere } from "./file-cases.js";
import { Specimen } from "./specimen.js";

const FOLDER_1_1 = "iontestdata_1_1/";

export function isBadVector(file: string): boolean {
  return file.split("/").slice(1, -1)[0] === "bad";
}

function goodRuleOf(file: string): VectorRule {
  const folders = file.split("/").slice(1, -1);
  return (
    (["equivTimeline", "non-equivs", "equivs"] as const).find((rule) => folders.includes(rule)) ?? "good"
  );
}

/** Git on Windows may have checked a file out with CR LF. */
export function textDigest(bytes: Uint8Array): string {
  return digest(bytes.filter((byte, at) => byte !== 0x0d || bytes[at + 1] !== 0x0a));
}

function vectorSubject({ file, absolutePath }: SuiteFile, options: CaseOptions): Subject {
  const specimen = once(() => {
    const bytes = readBytes(absolutePath);
    const isBinary = detectFormat(bytes).format === "binary" || !file.endsWith(".ion");
    return new Specimen({ encoding: isBinary ? "binary" : "text", bytes, setUpLengths: [] }, options);
  });
  const declaredVersion = file.startsWith(FOLDER_1_1) ? "1.1" : "1.0";
  return {
    kind: "vector",
    get rule() {
      if (!isBadVector(file)) return goodRuleOf(file);
      if (declaredVersion === "1.1") return "bad";
      const { error, newestVersion } = specimen().reading();
      return error === undefined && newestVersion === "1.1" ? "bad-without-1.1" : "bad";
    },
    declaredVersion,
    documents: () => [specimen()],
    fingerprint() {
      const { encoding, bytes } = specimen();
      return encoding === "text" ? textDigest(bytes) : digest(bytes);
    },
  };
}

function withoutMarkers(path: string): string {
  return Buffer.from(readBytes(path))
    .toString("latin1")
    .replace(/\$ion_1_[01]\s*/g, "")
    .trim();
}

/** The Ion 1.0 vector that a text vector of Ion 1.1 repeats, version markers aside. */
function originalOf({ file, root, absolutePath, kind }: SuiteFile): SuiteFile | undefined {
  if (root === undefined || !file.startsWith(FOLDER_1_1) || !file.endsWith(".ion")) return undefined;
  const name = file.replace(FOLDER_1_1, "iontestdata/");
  const path = join(root, name);
  const isRepeat = existsSync(path) && withoutMarkers(path) === withoutMarkers(absolutePath);
  return isRepeat ? { file: name, root, absolutePath: path, kind } : undefined;
}

export function vectorCase(found: SuiteFile, options: CaseOptions): Case {
  const { file, absolutePath } = found;
  const subject = vectorSubject(found, options);
  const original = originalOf(found);
  const { rules, mark } = original
    ? { mark: mappedCitation(idSafe(original.file), vectorSubject(original, options))?.mark }
    : (mappedCitation(idSafe(file), subject) ?? {});
  const [id, path, inherited] = [idSafe(file), pathFromHere(absolutePath), original !== undefined];
  return {
    id,
    kind: "vector",
    file,
    path,
    line: 1,
    catalog: options.catalog,
    subject,
    rules,
    mark,
    inherited,
  };
}
