import { oneLine } from "../../../reports/internal.js";
import type { RunControls } from "../../run/run-cases.js";

const WIDTH = 24;
const MILLISECONDS_PER_FRAME = 100;
export const CLEAR_LINE = "\r\x1b[K";

/** Before this, the pace is mostly that of warming up. */
const MILLISECONDS_BEFORE_ESTIMATE = 2000;

function timeLeft(elapsed: number, done: number, left: number): string {
  if (elapsed < MILLISECONDS_BEFORE_ESTIMATE || done <= 0) return "";
  const seconds = Math.ceil(((elapsed / done) * left) / 1000);
  return `, about ${seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}

/** Draws on standard error, if that is a terminal. A run that is over in a moment shows none. */
export class ProgressBar {
  private nextFrame = performance.now() + MILLISECONDS_PER_FRAME * 3;
  private isShown = false;
  /** Set by the first result of a run, so that starting a process does not count toward its pace. */
  private start: { time: number; done: number } | undefined;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write"> = process.stderr,
  ) {}

  readonly update: NonNullable<RunControls["onProgress"]> = ({ name, done, total }) => {
    this.start ??= { time: performance.now(), done };
    if (!this.stream.isTTY || process.env.TERM === "dumb" || performance.now() < this.nextFrame) return;
    this.nextFrame = performance.now() + MILLISECONDS_PER_FRAME;
    const filled = Math.floor((done / total) * WIDTH);
    const line = `${oneLine(name, 24)} [${"#".repeat(filled).padEnd(WIDTH, "-")}] ${done}/${total}${timeLeft(performance.now() - this.start.time, done - this.start.done, total - done)}`;
    this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    this.isShown = true;
  };

  clear(): void {
    if (this.isShown) this.stream.write(CLEAR_LINE);
    this.isShown = false;
    this.start = undefined;
  }
}
