import { createHash } from "node:crypto";
import fc from "fast-check";
import { ion, ION_TYPES, type IonType, makeValue, type Value } from "../../../codec/index.js";
import { decimals, floats, ints, timestamps } from "./arbitrary-numbers.js";
import { lobs, names, operators, texts } from "./arbitrary-text.js";
import { type Format, FORMATS } from "./format.js";
import { looksLikeSystemValue, type Plan, type PlanNode, tokenOf } from "./plan.js";
import { type Target, type Twist, type Twists, twistsFor } from "./twists.js";

const MAX_DEPTH = 4;
const BATCH = 50;

/** What documents may hold. */
export interface Domain {
  readonly formats: readonly Format[];
  readonly symbolZero: boolean;
}

function twists(format: Format, target: Target, maxLength: number): fc.Arbitrary<Twists> {
  const candidates = twistsFor(format, target);
  if (candidates.length === 0) return fc.constant({});
  // Half of the numbers are below 16, which applies a twist at every place it can go.
  const entry = fc.tuple(fc.constantFrom<Twist[]>(...candidates), fc.oneof(fc.nat(15), fc.nat(4095)));
  return fc.array(entry, { maxLength: Math.min(maxLength, candidates.length + 1) }).map(Object.fromEntries);
}

function nodes(format: Format, symbolZero: boolean): fc.Arbitrary<PlanNode> {
  const name = names(symbolZero);
  const annotations = fc.oneof(
    { weight: 4, arbitrary: fc.constant([]) },
    { weight: 1, arbitrary: fc.array(name, { minLength: 1, maxLength: 3 }) },
  );
  const general = fc.oneof(fc.constant({}), twists(format, "any", 3), twists(format, "any", 7));
  const childless = fc.constant([]);

  function node(
    type: IonType,
    content: fc.Arbitrary<Value>,
    children: fc.Arbitrary<readonly PlanNode[]> = childless,
  ): fc.Arbitrary<PlanNode> {
    const both = fc.tuple(general, twists(format, type, 4)).map(([any, own]) => ({ ...any, ...own }));
    return fc.record({ name, annotations, content, children, twists: both }, { noNullPrototype: true });
  }

  const scalar = fc.oneof(
    fc.oneof(...ION_TYPES.map((type) => node(type, fc.constant(ion.null(type))))),
    fc.oneof(node("bool", fc.boolean().map(ion.bool)), node("null", fc.constant(ion.null()))),
    { weight: 3, arbitrary: node("int", ints.map(ion.int)) },
    { weight: 2, arbitrary: node("float", floats.map(ion.float)) },
    { weight: 2, arbitrary: node("decimal", decimals.map(ion.decimal)) },
    { weight: 3, arbitrary: node("timestamp", timestamps.map(ion.timestamp)) },
    { weight: 3, arbitrary: node("string", texts.map(ion.string)) },
    { weight: 3, arbitrary: node("symbol", name.map(tokenOf).map(ion.symbol)) },
    node("blob", lobs.map(ion.blob)),
    node("clob", lobs.map(ion.clob)),
  );
  const operator = node("symbol", operators.map(ion.symbol));

  let inner = scalar;
  for (let depth = MAX_DEPTH; depth > 0; depth--) {
    const containers = (["list", "sexp", "struct"] as const).map((type) => {
      const child = type === "sexp" ? fc.oneof({ weight: 2, arbitrary: inner }, operator) : inner;
      return node(type, fc.constant(makeValue(type, [])), fc.array(child, { maxLength: 5 }));
    });
    inner = fc.oneof({ weight: depth + 1, arbitrary: scalar }, fc.oneof(...containers));
  }
  return inner;
}

function plans(format: Format, symbolZero: boolean): fc.Arbitrary<Plan> {
  const prelude = fc.oneof(fc.constant({}), twists(format, "top level", 4));
  const topLevel = fc
    .tuple(nodes(format, symbolZero), prelude)
    .map(([node, before]) => ({ ...node, twists: { ...node.twists, ...before } }))
    .filter((node) => !looksLikeSystemValue(node));
  return fc.array(topLevel, { minLength: 1, maxLength: 4 }).map((nodes) => ({ format, nodes }));
}

function* plansIn(format: Format, seed: number, symbolZero: boolean): Generator<Plan, never> {
  const arbitrary = plans(format, symbolZero);
  for (let batch = 0; ; batch++) {
    const digest = createHash("sha256")
      .update(`${seed} ${FORMATS.indexOf(format)} ${batch}`)
      .digest();
    yield* fc.sample(arbitrary, { seed: digest.readInt32BE(), numRuns: BATCH, unbiased: true });
  }
}

/** The plans of a seed, with the formats taking turns. A larger count only adds to the end. */
export function* samplePlans(seed: number, count: number, { formats, symbolZero }: Domain): Generator<Plan> {
  const streams = formats.map((format) => plansIn(format, seed, symbolZero));
  for (let index = 0; index < count; index++) yield streams[index % streams.length]!.next().value;
}
