import { packagePath } from "../../../system/package-root.js";

/** A file that the first release, commit 642c5fb, held or wrote. None is ever edited to make a test pass. */
export const released = (...segments: string[]) =>
  packagePath("runner/end-to-end/released/testing", ...segments);
