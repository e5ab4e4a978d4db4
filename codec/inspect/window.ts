import type { IonError } from "../errors/error.js";
import { countBytes, type InspectRow, MAX_ROW_BYTES, rowOf } from "./row.js";
import type { Part, Step } from "./step.js";

const BYTES_SHOWN_AT_FAULT = 8;

/** Turns the steps that touch a range of the input into rows, with the headers that enclose them. */
export class Window {
  /** Where the rows so far end. */
  private covered = 0;
  private hasBegun: boolean;
  /** The headers of what is open. Until the range begins, none has been shown. */
  private readonly open: { step: Step; parts: Part[] }[] = [];

  constructor(
    private readonly bytes: Buffer,
    private readonly start: number,
    private readonly stop: number,
  ) {
    this.hasBegun = start === 0;
  }

  /** Whether the limit has been reached before the data at an offset. */
  excludes(offset: number): boolean {
    return offset >= this.stop && offset < this.bytes.length;
  }

  *show(step: Step): Generator<InspectRow> {
    const isShown = this.hasBegun || step.end > this.start;
    if (isShown) {
      yield* this.begin(step.start);
      yield* this.rows(step, step.parts());
    }
    if (step.kind === "open") this.open.push({ step, parts: isShown ? [] : [...step.parts()] });
    else if (step.kind === "close") this.open.pop();
  }

  *finish(): Generator<InspectRow> {
    yield* this.begin(this.bytes.length);
    if (this.covered < this.bytes.length) yield* this.cutShort();
  }

  *cutShort(at = this.covered): Generator<InspectRow> {
    const { bytes, open } = this;
    yield* this.begin(at);
    const { covered } = this;
    const text = `// stopped at the limit, with ${countBytes(bytes.length - covered)} left`;
    yield rowOf(bytes, covered, covered, open.length, text);
    for (const { step } of open.toReversed()) {
      yield rowOf(bytes, covered, covered, step.depth, `${step.closer} // closed at the limit`);
    }
  }

  *fault({ position, reason, code }: IonError): Generator<InspectRow> {
    const { bytes } = this;
    const at = position?.offset ?? this.covered;
    if (this.excludes(this.covered) && at >= this.covered) return yield* this.cutShort();
    yield* this.begin(Math.min(at, this.start));
    const depth = this.open.length;
    yield* this.spread(at, depth, "// leads up to the fault");
    // A fault can come to light after its bytes were listed, as that of a symbol table does.
    const end = at === this.covered ? Math.min(at + BYTES_SHOWN_AT_FAULT, bytes.length) : at;
    yield { ...rowOf(bytes, at, end, depth, `${code}: ${reason}`), fault: true };
  }

  private *begin(at: number): Generator<InspectRow> {
    if (this.hasBegun) return;
    this.hasBegun = true;
    for (const { step, parts } of this.open) {
      yield* this.skipTo(step.start, step.depth);
      yield* this.rows(step, parts);
    }
    yield* this.skipTo(at, this.open.length);
  }

  private *skipTo(end: number, depth: number): Generator<InspectRow> {
    const offset = this.covered;
    if (end <= offset) return;
    this.covered = end;
    yield { offset, length: end - offset, hex: "", depth, text: `// skipped ${countBytes(end - offset)}` };
  }

  private *rows({ depth }: Step, parts: Iterable<Part>): Generator<InspectRow> {
    for (const { end, text } of parts) {
      if (end > this.covered) yield* this.spread(end, depth, text);
      else yield rowOf(this.bytes, end, end, depth, text);
    }
  }

  private *spread(end: number, depth: number, text: string): Generator<InspectRow> {
    for (let isFirst = true; this.covered < end; isFirst = false) {
      const offset = this.covered;
      if (!isFirst && this.excludes(offset)) return;
      this.covered = Math.min(end, offset + MAX_ROW_BYTES);
      yield rowOf(this.bytes, offset, this.covered, depth, isFirst ? text : "");
    }
  }
}
