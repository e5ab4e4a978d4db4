import { oneLine } from "../../../reports/internal.js";
import type { RunControls } from "../../run/run-cases.js";

const WIDTH = 24;
const MILLISECONDS_PER_FRAME = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Draws on standard error, if that is a terminal. A run that is over in a moment shows none. */
export class ProgressBar {
  private nextFrame = performance.now() + MILLISECONDS_PER_FRAME * 3;
  private isShown = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write"> = process.stderr,
  ) {}

  readonly update: NonNullable<RunControls["onProgress"]> = ({ name, done, total }) => {
    if (!this.stream.isTTY || process.env.TERM === "dumb" || performance.now() < this.nextFrame) return;
    this.nextFrame = performance.now() + MILLISECONDS_PER_FRAME;
    const filled = Math.floor((done / total) * WIDTH);
    const line = `${oneLine(name, 24)} [${"#".repeat(filled).padEnd(WIDTH, "-")}] ${done}/${total}`;
    this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    this.isShown = true;
  };

  clear(): void {
    if (this.isShown) this.stream.write(CLEAR_LINE);
    this.isShown = false;
  }
}
