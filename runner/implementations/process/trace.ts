/** `>` marks what is sent to the process, `<` what it answers, and `#` what befalls it. */
export type ProcessTrace = (mark: ">" | "<" | "#", text: string) => void;

/** A record of all that passes between the runner and its processes. Each line begins with a process's number. */
export class Trace {
  private processes = 0;

  constructor(private readonly write: (text: string) => void) {}

  begin(commandLine: string): ProcessTrace {
    const number = ++this.processes;
    const trace: ProcessTrace = (mark, text) => {
      for (const line of text.split("\n")) this.write(`${number} ${mark} ${line}\n`);
    };
    trace("#", `started: ${commandLine}`);
    return trace;
  }
}
