/** The rules that a deep run's own checks test, whichever documents they are given. */
export const DERIVED_RULES = {
  write: "model.round-trip",
  lowestId: "symbols.lowest-id",
  equality: "model.equivalence",
  cut: "stream.complete-values",
} as const;
