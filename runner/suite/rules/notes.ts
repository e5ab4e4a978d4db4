import type { IonVersion } from "../../../codec/index.js";
import type { TestCase } from "../../../dsl/index.js";
import type { Citation, Mark } from "./citation.js";

/** A comment such as `// @rules text.int.hex` or `// @unsettled in 1.1: why`, on a line of its own. */
export interface Note extends Citation {
  /** The word after the `@`. */
  readonly keyword: string;
  /** The offset of the comment. */
  readonly start: number;
  /** The offset of what follows it, other comments aside. */
  readonly target: number;
  /** The only version that its mark is for. */
  readonly version?: IonVersion;
}

const NOTE = /^([ \t]*)\/\/[ \t]*@(\w+)(.*)/gm;
const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const MARK_DETAILS = /^(?:\s+in\s+(1\.[01]))?\s*(?::\s*(.*))?$/;

/** Nothing, if the note is malformed: a slip must not take a case out of the score. */
function meaningOf(keyword: string, rest: string): Citation & Pick<Note, "version"> {
  if (keyword === "rules") {
    const rules = rest.match(/[^\s,]+/g);
    return rules ? { rules } : {};
  }
  const details = MARK_DETAILS.exec(rest);
  if ((keyword !== "unsettled" && keyword !== "optional") || details === null) return {};
  const reason = details[2] && Buffer.from(details[2], "latin1").toString().trim();
  return {
    mark: { level: keyword, ...(reason && { reason }) },
    version: details[1] as IonVersion | undefined,
  };
}

function findNotes(source: Buffer): Note[] {
  if (!source.includes("@")) return [];
  // One character for each byte, which is what spans count in.
  const text = source.toString("latin1");
  let target = 0;
  return [...text.matchAll(NOTE)].map(({ index, 1: indent, 2: keyword, 3: rest }) => {
    // Notes in one run of comments share their target.
    if (index >= target) {
      GAP.lastIndex = index;
      target = index + GAP.exec(text)![0].length;
    }
    return { keyword: keyword!, start: index + indent!.length, target, ...meaningOf(keyword!, rest!) };
  });
}

/** The notes of a test file. Each is about the test, `then`, `each` or branch of an `each` below it. */
export class Notes {
  readonly all: readonly Note[];
  private readonly byTarget = new Map<number, Note[]>();

  constructor(source: Buffer) {
    this.all = findNotes(source);
    for (const note of this.all) {
      if (this.byTarget.get(note.target)?.push(note) === undefined) this.byTarget.set(note.target, [note]);
    }
  }

  /** The innermost rules and mark on a case's path. The rules are those of Ion 1.0, so no other version has them. */
  citationOf({ steps }: TestCase, version: IonVersion): Citation | undefined {
    if (this.all.length === 0) return undefined;
    let rules: readonly string[] | undefined;
    let mark: Mark | undefined;
    for (const { starts } of steps) {
      for (const start of starts) {
        for (const note of this.byTarget.get(start) ?? []) {
          if (version === "1.0") rules = note.rules ?? rules;
          if ((note.version ?? version) === version) mark = note.mark ?? mark;
        }
      }
    }
    return rules || mark ? { rules, mark } : undefined;
  }
}
