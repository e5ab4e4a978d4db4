import { accessSync, constants, statSync } from "node:fs";
import { join } from "node:path";

/** What Windows can start. npm and Maven are batch files there. */
const WINDOWS_EXTENSIONS = [".exe", ".com", ".cmd", ".bat"];
const CMD_SPECIAL = /[()[\]%!^"`<>&|;, *?]/g;

export interface Invocation {
  readonly file: string;
  readonly args: readonly string[];
  /** The arguments are quoted already. */
  readonly isVerbatim?: boolean;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findProgram(
  program: string,
  env = process.env,
  platform = process.platform,
): string | undefined {
  const isWindows = platform === "win32";
  const names = isWindows ? WINDOWS_EXTENSIONS.map((extension) => program + extension) : [program];
  const folders = (env.PATH ?? "").split(isWindows ? ";" : ":");
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(isExecutable);
}

const escaped = (text: string): string => text.replace(CMD_SPECIAL, "^$&");

/** Quoted for the program in the end, and escaped twice: cmd reads the line again where the batch file has `%*`. */
function batchArgument(word: string): string {
  return escaped(
    escaped(`"${word.replace(/(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + (quote && '\\"'))}"`),
  );
}

/** How to start a program. Only cmd can run a batch file. */
export function invocationOf(
  file: string,
  args: readonly string[],
  env = process.env,
  platform = process.platform,
): Invocation {
  const found = platform === "win32" ? (findProgram(file, env, platform) ?? file) : "";
  if (!/\.(cmd|bat)$/i.test(found)) return { file, args };
  const line = [escaped(found), ...args.map(batchArgument)].join(" ");
  return { file: env.ComSpec ?? "cmd.exe", args: ["/d", "/s", "/c", `"${line}"`], isVerbatim: true };
}
