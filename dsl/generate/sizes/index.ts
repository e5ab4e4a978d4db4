import type { SizeFamily } from "./family.js";

export type { SizedDocument, SizeFamily, SizeStep } from "./family.js";

export const DEFAULT_MAX_SIZE = 4 * 2 ** 20;
export const LARGEST_MAX_SIZE = 256 * 2 ** 20;

export const SIZE_FAMILIES: readonly SizeFamily[] = [];
