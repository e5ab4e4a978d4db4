import type { Target } from "../target.js";
import { BASELINE } from "./baseline.js";
import { CHUNKS } from "./chunks.js";
import { DSL } from "./dsl.js";
import { INSPECT } from "./inspect.js";
import { REPLIES } from "./replies.js";
import { RESULTS } from "./results.js";
import { CURSOR } from "./cursor.js";
import { READING_TARGETS } from "./reading.js";
import { ROUND_TRIP } from "./round-trip.js";

export const TARGETS: readonly Target[] = [
  ...READING_TARGETS,
  CHUNKS,
  CURSOR,
  ROUND_TRIP,
  INSPECT,
  DSL,
  BASELINE,
  RESULTS,
  REPLIES,
];
