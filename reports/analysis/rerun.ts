import { oneLine } from "../common/inert.js";
import type { Run } from "../format/results.js";

/** One argument for a POSIX shell, on one line and with nothing invisible in it. */
export function shellQuote(argument: string): string {
  if (/^[\w@%+:,./-][\w@%+:,./=-]*$/.test(argument)) return argument;
  if (oneLine(argument) === argument) return `'${argument.replaceAll("'", "'\\''")}'`;
  // Bytes, not `\u`, whose meaning in `$'...'` depends on the locale.
  const bytes = Array.from(new TextEncoder().encode(argument), (byte) => {
    const character = String.fromCharCode(byte);
    return /[\w @%+:,./=-]/.test(character) ? character : `\\${byte.toString(8).padStart(3, "0")}`;
  });
  return `$'${bytes.join("")}'`;
}

/** The command that runs one case again, if the results say how the run was started. */
export function rerunCommand({ rerun }: Pick<Run, "rerun">, id: string): string | undefined {
  if (!rerun) return undefined;
  const filter = id.startsWith("-") ? [`--filter=${id}`] : ["--filter", id];
  return ["ion-conformance", ...rerun, ...filter].map(shellQuote).join(" ");
}
