import { shippedBaselinePath } from "../runner/implementations/libraries/shipped-baselines.js";

/** A release that has baselines and findings. */
export interface Pinned {
  /** As `--impl` takes it. */
  readonly spec: string;
  /** Under `adapters/`. */
  readonly folder: string;
}

export const PINNED: readonly Pinned[] = [
  { spec: "ion-java", folder: "ion-java" },
  { spec: "ion-rust@1.2.0", folder: "ion-rust" },
  { spec: "ion-rust", folder: "ion-rust" },
  { spec: "ion-python", folder: "ion-python" },
  { spec: "ion-python-pure", folder: "ion-python" },
  { spec: "ion-js", folder: "ion-js" },
];

export function baselinePath({ spec }: Pinned, suite: "official" | "bundled"): string {
  return shippedBaselinePath(spec, suite)!;
}
