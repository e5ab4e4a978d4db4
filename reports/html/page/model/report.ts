import { numberRepeats } from "../../../analysis/labels.js";
import type { CaseDetail } from "../../../format/results.js";
import { areaOf } from "../../../analysis/score.js";
import type { Answer, Identity, Packed, PackedRun } from "../../packed.js";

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

export interface Report extends Required<Pick<Packed, "errata" | "problems">> {
  cases: Case[];
  columns: Column[];
}

async function inflate(base64: string): Promise<string> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

export function unpack({ cases, answers, runs, errata = [], problems = [] }: Packed): Report {
  const labels = numberRepeats(runs.map(({ implementation }) => implementation.name));
  return {
    cases: cases.map((identity, index) => ({
      ...identity,
      area: areaOf(identity.file),
      test: identity.detail?.names[0] ?? "",
      answers: runs.map((run) => answers[run.answers[index] ?? -1]),
    })),
    columns: runs.map((run, index) => ({ ...run, index, label: labels[index] ?? "" })),
    errata,
    problems,
  };
}

export async function loadReport(base64: string): Promise<Report> {
  return unpack(JSON.parse(await inflate(base64)) as Packed);
}

/** A case's ID without its file and hash, which lists show apart. */
export function titleOf({ id, file, kind }: Case): string {
  if (!id.startsWith(file)) return id;
  const title = id.startsWith(`${file}: `) ? id.slice(file.length + 2) : id.slice(file.lastIndexOf("/") + 1);
  const plain = kind === "write" ? title.replace(/ \[write\]$/, "") : title;
  return plain.replace(/ @[0-9a-f]+$/, "") || id;
}

const GLIMPSE_LENGTH = 47;

/** The end of a case's document, which is what tells apart the unnamed branches of one test. */
export function glimpseOf({ id, file, detail }: Case): string {
  const [document] = detail?.documents ?? [];
  if (!id.startsWith(`${file}: `) || !document || document.truncated) return "";
  const end =
    document.text?.trimEnd().split("\n").at(-1)?.trim() ??
    document.hex?.replace(/^E0 01 0[01] EA /, "") ??
    "";
  return end.length > GLIMPSE_LENGTH ? `…${end.slice(-GLIMPSE_LENGTH)}` : end;
}
