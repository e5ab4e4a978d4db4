import { assemble, type TestCase } from "../../../dsl/index.js";
import { suggest } from "../../../dsl/internal.js";
import { declaredVersionOf } from "../../suite/cases/file-cases.js";
import { type ReadingOptions, readWithReference } from "../../suite/cases/specimen.js";
import { mappedCitation } from "../../suite/rules/case-map.js";
import { MARK_LEVELS, markOf } from "../../suite/rules/citation.js";
import { type Note, Notes } from "../../suite/rules/notes.js";
import { ruleIndex } from "../../suite/rules/rule-index.js";
import type { Finding, Warning } from "./finding.js";

export interface NoteOptions {
  /** The file's name in the bundled suite, where every Ion 1.0 case must cite a rule. */
  readonly bundledAs?: string;
}

type Complaint = Pick<Finding, "code" | "message" | "suggestion">;

const KEYWORDS = ["rules", ...MARK_LEVELS];

function misspelling(code: string, message: string, suggestion: string | undefined): Complaint {
  return suggestion
    ? { code, message: `${message}; did you mean ${suggestion}?`, suggestion }
    : { code, message };
}

function complaintsAbout({ keyword, rules, mark }: Note, isPlaced: boolean): Complaint[] {
  if (!KEYWORDS.includes(keyword)) {
    // Any other word, such as @author, is the writer's own business.
    const meant = suggest(keyword, KEYWORDS);
    return meant ? [misspelling("malformed-note", `@${keyword} is ignored`, `@${meant}`)] : [];
  }
  if (!rules && !mark) {
    const form =
      keyword === "rules"
        ? "@rules ID..."
        : `@${keyword}, then perhaps "in 1.0" or "in 1.1", then perhaps ": reason"`;
    return [{ code: "malformed-note", message: `this note is ignored: expected ${form}` }];
  }
  if (!isPlaced) {
    const message =
      "this note is ignored: it must stand above a test, a then, an each or a branch of an each";
    return [{ code: "stray-note", message }];
  }
  const known = ruleIndex();
  return (rules ?? [])
    .filter((id) => !known.has(id))
    .map((id) => misspelling("unknown-rule", `there is no rule ${id}`, suggest(id, [...known.keys()])));
}

/** Notes that say nothing, stand where they are about nothing, or cite a rule that does not exist. */
export function noteFindings(cases: readonly TestCase[], source: Buffer): Finding[] {
  const { all } = new Notes(source);
  if (all.length === 0) return [];
  const starts = new Set(cases.flatMap(({ steps }) => steps.flatMap((step) => step.starts)));
  return all.flatMap((note) =>
    complaintsAbout(note, starts.has(note.target)).map((complaint): Finding => {
      const lines = source.toString("utf8", 0, note.start).split(/\r\n?|\n/);
      const place = { path: [], line: lines.length, column: lines.at(-1)!.length + 1 };
      return { severity: "warning", ...complaint, ...place, violations: [] };
    }),
  );
}

function needsIon11({ fragments }: TestCase, options: ReadingOptions): boolean {
  return assemble(fragments, options).some(
    (built) => "bytes" in built && readWithReference(built.bytes, options).newestVersion === "1.1",
  );
}

/** Bundled Ion 1.0 cases that cite no rule, or that cite an open one and would be scored. */
export function uncitedCases(
  cases: readonly TestCase[],
  source: Buffer,
  options: NoteOptions & ReadingOptions,
): Warning[] {
  if (options.bundledAs === undefined) return [];
  const notes = new Notes(source);
  return cases.flatMap((test): Warning[] => {
    const declaredVersion = declaredVersionOf(test);
    if (declaredVersion !== "1.0") return [];
    const content = { declaredVersion, fingerprint: () => test.fingerprint };
    const { rules, mark } =
      notes.citationOf(test, "1.0") ?? mappedCitation(`${options.bundledAs}: ${test.label}`, content) ?? {};
    if (rules === undefined) {
      const message =
        "this Ion 1.0 test cites no rule; put // @rules ID above it, from ion-conformance rules";
      return needsIon11(test, options) ? [] : [{ code: "no-rule", message, span: test.steps[0]!.span }];
    }
    const open = markOf(rules);
    if (open === undefined || mark !== undefined) return [];
    const message = `this case cites an ${open.level} rule, yet is scored; put // @${open.level} above it`;
    return [{ code: "unmarked-case", message, span: test.steps.at(-1)!.span }];
  });
}
