import type { WriteOptions } from "../index.js";

const BOTH_POLICIES = ["ids", "inline"] as const;

/** Every combination that a writer accepts. */
export const WRITE_OPTIONS: WriteOptions[] = [
  ...(["1.0", "1.1"] as const).flatMap((ionVersion) =>
    (["compact", "lines", "pretty"] as const).flatMap((format) =>
      BOTH_POLICIES.map((symbols) => ({ format, ionVersion, symbols })),
    ),
  ),
  { format: "binary", ionVersion: "1.0" },
  ...BOTH_POLICIES.flatMap((symbols) =>
    [false, true].map((delimited) => ({ format: "binary", ionVersion: "1.1", symbols, delimited }) as const),
  ),
];
