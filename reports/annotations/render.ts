import { posix } from "node:path";
import { describeEffectChange } from "../analysis/effects.js";
import { faultsOf } from "../analysis/faults.js";
import { runLabels } from "../analysis/labels.js";
import { describeGaps } from "../analysis/outcome.js";
import { clip, oneLine, terminalText } from "../common/inert.js";
import { detailOf, isUnexpected, type CaseResult, type Results } from "../format/results.js";
import { failureLines } from "../terminal/failure.js";
import { styleOf } from "../terminal/lines.js";
import { warningLines } from "../terminal/notes.js";

export interface AnnotationOptions {
  /** The path from `GITHUB_WORKSPACE` to the folder where the run was started. GitHub wants paths from there. */
  pathPrefix?: string;
}

/** GitHub keeps this many of each level for a step, and the rest would just lengthen the log. */
const MAX_ANNOTATIONS = 10;
const STYLE = styleOf({ color: false, verbose: false });

type Properties = Record<string, string | number>;

function percentEncode(text: string, special: RegExp): string {
  return terminalText(text).replace(special, (character) => encodeURIComponent(character));
}

function command(level: "error" | "warning" | "notice", properties: Properties, message: string): string {
  const list = Object.entries(properties).map(
    ([key, value]) => `${key}=${percentEncode(String(value), /[%\n:,]/g)}`,
  );
  return `::${level} ${list.join(",")}::${percentEncode(clip(message, 4000), /[%\n]/g)}\n`;
}

/** A file outside the workspace cannot be annotated, so its annotation has no place. */
function placeOf(path: string, position: Properties, prefix: string): Properties {
  const isAbsolute = (text: string): boolean => /^(\/|[a-z]:\/)/i.test(text);
  const [from = "", to = ""] = [prefix, path].map((text) => text.replaceAll("\\", "/"));
  const file = isAbsolute(to) ? to : posix.join(from, to);
  return file.startsWith("../") ? {} : { file, ...position };
}

/** The worst faults first, and each once before any twice. */
function failureCommands(results: Results, prefix: string): string[] {
  const labels = runLabels(results.runs);
  const candidates = results.runs.flatMap((run, index) =>
    faultsOf(results, run.cases.filter(isUnexpected)).flatMap(({ example, cases }, order) => {
      const others = cases.slice(0, MAX_ANNOTATIONS).filter((result) => result !== example);
      return [example, ...others].map((result: CaseResult, rank) => ({ run, index, result, rank, order }));
    }),
  );
  candidates.sort((left, right) => left.rank - right.rank || left.order - right.order);
  return candidates.slice(0, MAX_ANNOTATIONS).map(({ run, index, result }) => {
    const owner = result.blame === "writer" ? result.via?.from : labels[index];
    const title = [owner, describeEffectChange(result), result.reason ?? result.verdict]
      .filter(Boolean)
      .join(": ");
    const place = result.size
      ? {}
      : placeOf(detailOf(results, result)?.path ?? result.file, { line: Math.max(result.line, 1) }, prefix);
    return command(
      "error",
      { ...place, title: oneLine(title, 200) },
      failureLines(results, run, result, STYLE).join("\n"),
    );
  });
}

function warningCommands({ runs }: Results, level: "error" | "warning"): string[] {
  const labels = runLabels(runs);
  return runs.flatMap(({ warnings = [], strict }, index) =>
    (level === (strict ? "error" : "warning") ? warnings : []).map((warning) =>
      command(
        level,
        { title: oneLine(`${labels[index]}: ${warning.code}`, 200) },
        warningLines(warning, STYLE).join("\n"),
      ),
    ),
  );
}

/** GitHub Actions workflow commands for what broke the run, then its failures, warnings and notices. */
export function renderAnnotations(results: Results, { pathPrefix = "" }: AnnotationOptions = {}): string {
  const { problems = [], notices = [] } = results;
  const errors = [
    ...describeGaps(results).map((gap) => command("error", { title: "Incomplete run" }, gap)),
    ...problems.slice(0, MAX_ANNOTATIONS).map(({ file, line, column, message }) => {
      const place = placeOf(file, { line, col: column }, pathPrefix);
      return command(
        "error",
        { ...place, title: "Malformed test" },
        place.file ? message : `${file}:${line}: ${message}`,
      );
    }),
    ...warningCommands(results, "error"),
    ...failureCommands(results, pathPrefix),
  ];
  const aboutSuite = notices.map((notice) => command("notice", { title: "About this suite" }, notice));
  return [errors, warningCommands(results, "warning"), aboutSuite]
    .flatMap((all) => all.slice(0, MAX_ANNOTATIONS))
    .join("");
}
