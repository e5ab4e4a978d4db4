import type { Parameter } from "../macros/macro.js";

const NO_PARAMETERS: readonly Parameter[] = [];

/** The contents of the top level, a container, an e-expression or a group, as the reader goes through them. */
export class Frame {
  /** For a struct: field names are FlexSyms from here on. */
  hasFlexSymNames = false;
  /** The last item has been read. */
  isFinished = false;

  /** For an e-expression: its parameters, how many are read, and its argument bitmap. */
  parameters = NO_PARAMETERS;
  argumentCount = 0;
  variadicCount = 0;
  bitmapStart = 0;

  /** For a group: how its elements are encoded. */
  encoding: Parameter["encoding"] = undefined;

  /** The reader's bounds outside this frame. */
  outerLimit = 0;
  outerIsBounded = false;

  /** @param length In bytes, or `undefined` if only reading through it finds the end. */
  constructor(
    readonly kind: "sequence" | "struct" | "eexp" | "group",
    readonly length: number | undefined,
  ) {}
}
