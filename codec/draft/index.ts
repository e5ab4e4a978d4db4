/** The draft of Ion 1.1 that the codec reads and writes. */
export { JUNE_2025 as DRAFT } from "./june-2025.js";
export type { Primitive } from "./draft.js";
