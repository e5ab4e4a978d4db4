import { childrenOf, forEachValue, ion, load, toText, type Value } from "../../codec/index.js";
import { assemble, caseText, excerpter, leafMistakes, readTestFile } from "../../dsl/index.js";
import { TEXT_PIECES } from "../inputs/documents.js";
import { mutate, textPieces } from "../inputs/mutate.js";
import { suiteTests } from "../inputs/suite.js";
import { anyValue } from "../inputs/values.js";
import type { Random } from "../random.js";
import { ensure, type Target } from "../target.js";
import { READ_OPTIONS } from "./reading.js";

const DSL_PIECES = [
  ...TEXT_PIECES,
  ...textPieces("'#$", "'#$:", "'#$::'", "'#$t#1'", "'#$ion_1_1'", "(each ", "(then ", "(not ", "(ivm 1 1)"),
];
const ODD_OPERANDS = load(`-1 0 256 99999999999999999999 1.5 "" "0" "zz" null null.string null.sexp () [] {}
  '#$' '#$0' '#$99999999999999999999' '#$:' '#$::' '#$t#0' '#$ion_999_0' ('#$:values') (absent "t" -1)`);

function partsOf(test: Uint8Array): Value[] {
  const parts: Value[] = [];
  forEachValue(load(test, { spans: true }), (part) => parts.push(part));
  return parts;
}

/** Swaps, drops or adds one part, so that the result is still Ion and reaches the checks on clauses. */
function rearranged(test: Uint8Array, random: Random): Uint8Array {
  const donors = partsOf(random.pick(suiteTests()));
  const clauses = donors.filter((donor) => childrenOf(donor).length > 0);
  const graft = random.pick([
    random.pick(donors),
    random.pick(clauses),
    random.pick(ODD_OPERANDS),
    anyValue(random, 1),
  ]);
  const { start, end } = random.pick(partsOf(test)).span!;
  const text = random.chance(0.2) ? "" : ` ${toText(graft ?? ion.null())} `;
  return Buffer.concat([
    test.subarray(0, start),
    Buffer.from(text),
    test.subarray(random.chance(0.3) ? start : end),
  ]);
}

/** Reading a test file throws nothing at all: it gives mistakes, and cases that can be built and shown. */
export const DSL: Target = {
  name: "dsl",
  input(random) {
    const test = random.pick(suiteTests());
    return random.chance(0.7) ? rearranged(test, random) : mutate(test, random, DSL_PIECES);
  },
  check(input) {
    const { source, cases, mistakes } = readTestFile(input, { ...READ_OPTIONS, maxCases: 500 });
    for (const { line, column } of leafMistakes(mistakes))
      ensure(excerpter(source)(line, column).endsWith("^"), "a mistake has no place in the file");
    for (const testCase of cases) {
      ensure(assemble(testCase.fragments, READ_OPTIONS).length > 0, "a case has no document");
      ensure(caseText(source, testCase).startsWith("("), "a case cannot be shown");
    }
    return mistakes.length === 0;
  },
};
