import { readFileSync } from "node:fs";
import type { IonVersion } from "../../../codec/index.js";
import { packagePath } from "../../system/package-root.js";
import { type Citation, markOf } from "./citation.js";

/** One glob of the map. ion-tests/rules/case-map.txt describes the format. */
export interface MapEntry extends Citation {
  readonly glob: string;
  readonly matches: (name: string) => boolean;
  /** The content that the vector must have. */
  readonly fingerprint?: string;
}

interface Content {
  readonly declaredVersion: IonVersion;
  fingerprint(): string;
}

function starMatcher(glob: string): (name: string) => boolean {
  const [first = "", ...middle] = glob.split("*");
  const last = middle.pop();
  if (last === undefined) return (name) => name === glob;
  return (name) => {
    if (!name.startsWith(first) || !name.endsWith(last)) return false;
    let at = first.length;
    for (const part of middle) {
      const found = name.indexOf(part, at);
      if (found < 0) return false;
      at = found + part.length;
    }
    return at <= name.length - last.length;
  };
}

function readMap(): Map<string, MapEntry[]> {
  const sections = new Map<string, MapEntry[]>();
  let entries: MapEntry[] = [];
  let citation: Citation = {};
  for (const line of readFileSync(packagePath("ion-tests", "rules", "case-map.txt"), "utf8").split(/\r?\n/)) {
    if (line === "" || line.startsWith("#")) continue;
    if (line.startsWith("[")) sections.set(line.slice(1, -1), (entries = []));
    else if (!line.startsWith(" ")) citation = { rules: line.split(" "), mark: markOf(line.split(" ")) };
    else {
      for (const item of line.trim().split(" | ")) {
        const [glob, fingerprint] = item.split(" = ") as [string, string?];
        entries.push({ glob, matches: starMatcher(glob), fingerprint, ...citation });
      }
    }
  }
  return sections;
}

let sections: Map<string, MapEntry[]> | undefined;

/** The entries of each test file, and of each folder of vectors. */
export function caseMap(): ReadonlyMap<string, readonly MapEntry[]> {
  return (sections ??= readMap());
}

/** For a case that cannot carry a comment of ours: one of the official suite, or in a JSON file. */
export function mappedCitation(id: string, content: Content): MapEntry | undefined {
  if (content.declaredVersion !== "1.0") return undefined;
  const label = id.indexOf(": ");
  const cut = label < 0 ? id.lastIndexOf("/") : label;
  const name = id.slice(cut + (label < 0 ? 1 : 2));
  return caseMap()
    .get(id.slice(0, cut))
    ?.find(
      ({ matches, fingerprint }) =>
        matches(name) && (fingerprint === undefined || fingerprint === content.fingerprint()),
    );
}
