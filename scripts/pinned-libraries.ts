import { packagePath } from "../runner/system/package-root.js";

/** A release that has baselines and findings. */
export interface Pinned {
  /** As `--impl` takes it. */
  readonly spec: string;
  /** Under `adapters/`. */
  readonly folder: string;
  readonly baseline: string;
}

export const PINNED: readonly Pinned[] = [
  { spec: "ion-java", folder: "ion-java", baseline: "baseline" },
  { spec: "ion-rust@1.2.0", folder: "ion-rust", baseline: "baseline-1.2.0" },
  { spec: "ion-rust", folder: "ion-rust", baseline: "baseline" },
  { spec: "ion-python", folder: "ion-python", baseline: "baseline" },
  { spec: "ion-python-pure", folder: "ion-python", baseline: "baseline-pure" },
  { spec: "ion-js", folder: "ion-js", baseline: "baseline" },
];

export function baselinePath({ folder, baseline }: Pinned, suite: "official" | "bundled"): string {
  return packagePath("adapters", folder, `${baseline}${suite === "bundled" ? "-bundled" : ""}.txt`);
}
