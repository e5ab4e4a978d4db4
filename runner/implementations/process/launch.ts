/** How to start a program. No shell is involved. */
export interface Launch {
  readonly file: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

/** For messages. A string is a command line already. */
export function commandLine(command: string | Launch): string {
  return typeof command === "string" ? command : [command.file, ...command.args].join(" ");
}
