import type { Value } from "../../../codec/index.js";
import { BINARY_SAMPLES, type Sample, TEXT_SAMPLES } from "./boundary-tokens.js";
import { filler } from "./content.js";
import type { SizedDocument, SizeFamily } from "./family.js";
import { bytesOf, type Syntax } from "./piece.js";
import { rulesOf } from "./rules.js";
import { DEFAULT_MAX_SIZE, stepsOf } from "./steps.js";

const KIB = 1024;

/**
 * Repeats each sample once for each place inside its token, and puts those places on successive multiples
 * of `stride`. A multiple of 64 KiB is one of each lower power too, so one stride serves many buffer sizes.
 */
function straddling(syntax: Syntax, samples: readonly Sample[], stride: number): SizedDocument {
  let code = syntax.start;
  const values: Value[] = [];
  const add = (part: string, meaning: readonly Value[]): void => {
    code += part;
    values.push(...meaning);
  };
  let boundary = 0;
  for (const sample of samples) {
    for (let cut = 1; cut < sample.token.length; cut++) {
      boundary += stride;
      const gap = boundary - cut - sample.before.length - code.length;
      if (syntax.encoding === "text") add(" ".repeat(gap), []);
      else for (const piece of filler(gap)) add(piece.code, [piece.value]);
      add(sample.before + sample.token + sample.after + syntax.separator, sample.values);
    }
  }
  const last = syntax.int(7);
  return { bytes: bytesOf(code + last.code + syntax.separator), values: [...values, last.value] };
}

export function boundaries(syntax: Syntax): SizeFamily[] {
  const { encoding } = syntax;
  return Object.entries(encoding === "text" ? TEXT_SAMPLES : BINARY_SAMPLES).map(([name, samples]) => ({
    name: `boundary/${name}/${encoding}`,
    encoding,
    unit: "bytes between cuts",
    rules: rulesOf(encoding, name),
    steps(maxBytes) {
      const more = maxBytes > DEFAULT_MAX_SIZE ? [2, 4, 16, 32] : [];
      const everywhere = [1, 8, ...more].map((count) => count * KIB);
      // No family has more than 32 places.
      return stepsOf({ everywhere, plain: [64 * KIB], bytesEach: 32 })(maxBytes);
    },
    recipe: (size) =>
      `${name.replace(/-(?=[a-z])/, " ")}: each place inside each token on a multiple of ${size} bytes`,
    build: (size) => straddling(syntax, samples(), size),
  }));
}
