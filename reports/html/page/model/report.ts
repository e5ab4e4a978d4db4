import { numberRepeats } from "../../../analysis/labels.js";
import type { CaseDetail, CaseResult, DocumentRecord } from "../../../format/results.js";
import { areaOf } from "../../../analysis/score.js";
import type { Answer, Identity, Packed, PackedFault, PackedRun } from "../../packed.js";

export interface Case extends Identity {
  detail?: CaseDetail;
  area: string;
  /** The outermost name, which the cases of one test share. Empty for a vector or a test with no name. */
  test: string;
  /** One for each column; undefined where that run lacks the case. */
  answers: (Answer | undefined)[];
}

/** One run, as a column of the matrix. */
export interface Column extends Omit<PackedRun, "answers"> {
  index: number;
  /** The implementation's name, numbered if another run shares it. Links use it. */
  label: string;
}

export interface Report extends Required<Omit<Packed, "cases" | "details" | "answers" | "runs">> {
  cases: Case[];
  columns: Column[];
}

async function inflate(base64: string): Promise<string> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

export function unpack(packed: Packed): Report {
  const {
    cases,
    details,
    answers,
    runs,
    interop,
    abridged,
    errata = [],
    problems = [],
    rules = {},
    notices = [],
  } = packed;
  const labels = numberRepeats(runs.map(({ implementation }) => implementation.name));
  return {
    cases: cases.map((identity, index) => {
      const detail = details[identity.detail ?? -1];
      return {
        ...identity,
        detail,
        area: areaOf(identity.file),
        test: detail?.names[0] ?? "",
        answers: runs.map((run) => answers[run.answers[index] ?? -1]),
      };
    }),
    columns: runs.map((run, index) => ({ ...run, index, label: labels[index] ?? "" })),
    errata,
    problems,
    interop,
    abridged,
    rules,
    notices,
  };
}

export async function loadReport(base64: string): Promise<Report> {
  return unpack(JSON.parse(await inflate(base64)) as Packed);
}

/** A case as the results file has it, for a run that has it. */
export function resultOf(item: Case, column: Column): CaseResult {
  return { ...item, ...(item.answers[column.index] as Answer) };
}

export function ownFaults({ faults }: Column): PackedFault[] {
  return faults.filter(({ writer }) => writer === undefined);
}

/** A case's ID without its file and hash, which lists show apart. */
export function titleOf({ id, file, kind }: Case): string {
  if (!id.startsWith(file)) return id;
  const title = id.startsWith(`${file}: `) ? id.slice(file.length + 2) : id.slice(file.lastIndexOf("/") + 1);
  const plain = kind === "write" ? title.replace(/ \[write\]$/, "") : title;
  return plain.replace(/ @[0-9a-f]+(?=( \[[^\]]*\])?$)/, "") || id;
}

const GLIMPSE_LENGTH = 47;

function tail(text: string): string {
  return text.length > GLIMPSE_LENGTH ? `…${text.slice(-GLIMPSE_LENGTH)}` : text;
}

/** The end of a document, which is where a test puts what it is about. */
export function glimpseOfDocument(document: DocumentRecord | undefined): string {
  if (!document || document.truncated) return "";
  const text = document.text
    ?.replace(/^\$ion_1_0\s+(?=\S)/, "")
    .trim()
    .replaceAll("\n", " ↵ ");
  return tail(text ?? document.hex?.replace(/^E0 01 0[01] EA /, "") ?? "");
}

/** The last line of a case's document, which is what tells apart the unnamed branches of one test. */
export function glimpseOf({ id, file, detail }: Case): string {
  const [document] = detail?.documents ?? [];
  if (!id.startsWith(`${file}: `) || !document) return "";
  return glimpseOfDocument({ ...document, text: document.text?.trimEnd().split("\n").at(-1) });
}
