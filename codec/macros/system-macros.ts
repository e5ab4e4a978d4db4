import { fail } from "../errors/error.js";
import { decimal } from "../model/decimal.js";
import { add, type Int } from "../model/int.js";
import { textToken } from "../model/symbol-token.js";
import { makeValue, type Value, withAnnotations } from "../model/value.js";
import {
  intArgument,
  lobArgument,
  sequenceArgument,
  textArgument,
  tokenArgument,
} from "./argument-values.js";
import type { Evaluation } from "./evaluation.js";
import { fieldsToMerge } from "./expression.js";
import type { Macro } from "./macro.js";
import { makeTimestamp } from "./make-timestamp.js";
import { sizeOfInt } from "./sizes.js";
import { type Binding, concatenate, drain, EMPTY, once, streamOf, valuesOf } from "./stream.js";

export type Behavior = Omit<Macro, "name" | "parameters">;

function constructor(expandOne: NonNullable<Macro["expandOne"]>): Behavior {
  return { expandOne, expand: (args, evaluation) => once(expandOne(args, evaluation)) };
}

/** The contents of each value of an argument, charged to the budget before anything joins them. */
function piecesOf<Piece extends { readonly length: number }>(
  binding: Binding,
  contentOf: (value: Value) => Piece,
  evaluation: Evaluation,
): Piece[] {
  return drain(valuesOf(binding)).map((value) => {
    const piece = contentOf(value);
    evaluation.grow(piece.length);
    return piece;
  });
}

/** Work on a big int takes time and memory in its length, which steps alone would not count. */
function charged(value: Int, evaluation: Evaluation): Int {
  evaluation.grow(sizeOfInt(value));
  return value;
}

function chargedSum(left: Int, right: Int, evaluation: Evaluation): Int {
  return add(charged(left, evaluation), charged(right, evaluation));
}

/** The system macros that yield values, by name (macros/system_macros.md; June 2025 draft). */
export const VALUE_MACROS: Readonly<Record<string, Behavior>> = {
  none: { expand: () => EMPTY },
  meta: { expand: () => EMPTY },
  values: { expand: ([values]) => valuesOf(values) },
  default: { expand: ([preferred, fallback]) => valuesOf(valuesOf(preferred)() ? preferred : fallback) },
  repeat: {
    expand([times, values], evaluation) {
      let remaining = Number(intArgument(times));
      if (remaining < 0) fail("invalid-argument", "repeat needs a count of zero or more");
      if (remaining === 0 || valuesOf(values)() === undefined) return EMPTY;
      return concatenate(() => (remaining-- > 0 ? valuesOf(values) : undefined), evaluation);
    },
  },
  flatten: {
    expand([sequences], evaluation) {
      const next = valuesOf(sequences);
      return concatenate(() => {
        const sequence = next();
        return sequence && streamOf(sequenceArgument(sequence));
      }, evaluation);
    },
  },
  delta: {
    expand([deltas], evaluation) {
      const next = valuesOf(deltas);
      let total: Int = 0;
      return () => {
        const delta = next();
        return delta && makeValue("int", (total = chargedSum(total, intArgument(delta), evaluation)));
      };
    },
  },
  parse_ion: {
    takesLiterals: true,
    expand: ([data], evaluation) => {
      const value = data as Value;
      return evaluation.readEmbedded(
        typeof value.value === "string" ? value.value : lobArgument(value),
        evaluation,
      );
    },
  },
  sum: constructor(([a, b], evaluation) =>
    makeValue("int", chargedSum(intArgument(a), intArgument(b), evaluation)),
  ),
  annotate: constructor(([names, target], evaluation) => {
    const value = target as Value;
    const added = drain(valuesOf(names)).map((name) =>
      name.annotations.length === 0
        ? tokenArgument(name)
        : fail("invalid-argument", "an annotation may not be annotated"),
    );
    evaluation.grow(added.length + value.annotations.length);
    return withAnnotations(value, added.concat(value.annotations));
  }),
  make_string: constructor(([texts], evaluation) =>
    makeValue("string", piecesOf(texts, textArgument, evaluation).join("")),
  ),
  make_symbol: constructor(([texts], evaluation) =>
    makeValue("symbol", textToken(piecesOf(texts, textArgument, evaluation).join(""))),
  ),
  make_blob: constructor(([lobs], evaluation) =>
    makeValue("blob", new Uint8Array(Buffer.concat(piecesOf(lobs, lobArgument, evaluation)))),
  ),
  make_decimal: constructor(([coefficient, exponent], evaluation) =>
    makeValue("decimal", decimal(charged(intArgument(coefficient), evaluation), intArgument(exponent))),
  ),
  make_timestamp: constructor(makeTimestamp),
  make_list: constructor(([parts], evaluation) =>
    makeValue("list", piecesOf(parts, sequenceArgument, evaluation).flat()),
  ),
  make_sexp: constructor(([parts], evaluation) =>
    makeValue("sexp", piecesOf(parts, sequenceArgument, evaluation).flat()),
  ),
  make_struct: constructor(([parts], evaluation) =>
    makeValue("struct", piecesOf(parts, fieldsToMerge, evaluation).flat()),
  ),
  make_field: constructor(([name, value]) =>
    makeValue("struct", [{ name: tokenArgument(name as Value), value: value as Value }]),
  ),
};
