/** Bytes from the end of the part before, and their text. */
export interface Part {
  readonly end: number;
  readonly text: string;
}

/** What a listing shows or skips as a whole: a value with its name and annotations, a header, or an end. */
export interface Step {
  readonly kind: "leaf" | "open" | "close";
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  /** Decodes the bytes. It must be called before the next step is taken, if at all. */
  parts(): Iterable<Part>;
  /** For `open`: the text that will close it. */
  readonly closer?: string;
}

export function plainStep(kind: Step["kind"], start: number, end: number, depth: number, text: string): Step {
  return { kind, start, end, depth, parts: () => [{ end, text }] };
}
