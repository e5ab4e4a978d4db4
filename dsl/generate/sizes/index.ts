// Large documents from short recipes, built as bytes without the codec. See docs/sizes.md.
import { BINARY } from "./binary.js";
import { BINARY_LENGTHS } from "./binary-lengths.js";
import { boundaries } from "./boundaries.js";
import { counts } from "./counts.js";
import { DECLARED_LENGTHS, declaredIds } from "./declared.js";
import { TEXT_COUNTS } from "./digits.js";
import type { SizeFamily } from "./family.js";
import { hostNames, nameLengths } from "./names.js";
import { TEXT } from "./text.js";
import { TEXT_LENGTHS } from "./text-lengths.js";

export type { SizedDocument, SizeFamily, SizeStep } from "./family.js";
export { DEFAULT_MAX_SIZE, LARGEST_MAX_SIZE } from "./steps.js";

const SYNTAXES = [BINARY, TEXT];

export const SIZE_FAMILIES: readonly SizeFamily[] = [
  ...BINARY_LENGTHS,
  ...TEXT_LENGTHS,
  ...SYNTAXES.flatMap(nameLengths),
  ...SYNTAXES.flatMap(counts),
  ...TEXT_COUNTS,
  ...SYNTAXES.flatMap(boundaries),
  ...SYNTAXES.flatMap(hostNames),
  ...DECLARED_LENGTHS,
  ...SYNTAXES.flatMap(declaredIds),
];
