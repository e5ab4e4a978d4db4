export const PLACEHOLDER = "{}";

type Quote = "" | "'" | '"';

function quoted(path: string, inside: Quote): string {
  // Left bare, a plain path also works in a command that is handed on to another shell.
  if (/^[\w./-]+$/.test(path)) return path;
  if (inside === '"') return path.replace(/["$`\\]/g, "\\$&");
  const escaped = path.replaceAll("'", "'\\''");
  return inside === "'" ? escaped : `'${escaped}'`;
}

/** Puts `path` in place of each `{}` in a shell command line, as one word, whether or not `{}` is in quotes. */
export function placePath(command: string, path: string, platform = process.platform): string {
  // A Windows path cannot hold a double quote, the only kind that its shell knows.
  if (platform === "win32") return command.replace(/"\{\}"|\{\}/g, () => `"${path}"`);
  let line = "";
  let inside: Quote = "";
  for (let index = 0; index < command.length; index++) {
    const character = command.charAt(index);
    if (command.startsWith(PLACEHOLDER, index)) {
      line += quoted(path, inside);
      index++;
      continue;
    }
    line += character;
    if (character === inside) inside = "";
    else if (inside === "" && (character === "'" || character === '"')) inside = character;
    else if (character === "\\" && inside !== "'") line += command.charAt(++index);
  }
  return line;
}
