import { difference, mapTokens, type Value, type Violation } from "../../codec/index.js";
import type { Expectation } from "../../dsl/index.js";
import type { Crashed, ReadAnswer } from "../implementations/interface/implementation.js";
import { rejectedValid, violation } from "./findings.js";
import { reasonOf, type Specimen } from "../suite/cases/specimen.js";

export type Observation = Exclude<ReadAnswer, Crashed>;

/** An address in `denotes` that means nothing at that value. No answer can be right, even under `not`. */
export class UnresolvedAddress extends Error {}

/** An integer token stands for whatever the reference's symbol table has there at that value. */
function resolveAddresses(value: Value, index: number, specimen: Specimen): Value {
  return mapTokens(value, (token) => {
    if (token.text !== undefined || token.source !== undefined || !token.id) return token;
    const table = specimen.reading().tables[index];
    if (table !== undefined && token.id <= table.maxId) return table.resolve(token.id);
    throw new UnresolvedAddress(
      `the expectation names symbol ${token.id}, which does not exist at value ${index}`,
    );
  });
}

export function expectedValues(
  expectation: Expectation & { kind: "produces" | "denotes" },
  specimen: Specimen,
): readonly Value[] {
  const { kind, values } = expectation;
  return kind === "denotes" ? values.map((value, index) => resolveAddresses(value, index, specimen)) : values;
}

export function acceptedInvalid(specimen: Specimen, fallback: string): Violation {
  const { error } = specimen.reading();
  return violation("accepted", `accepted invalid Ion: ${error ? reasonOf(error) : fallback}`);
}

/** Holds one observation against the clauses of an expectation. */
export class ClauseEvaluator {
  /** The values of the first `produces` or `denotes` that did not hold, and of all that were consulted. */
  unmet: readonly Value[] | undefined = undefined;
  readonly consulted: Value[][] = [];

  /** @param view Drops from values what the implementation cannot tell apart. */
  constructor(
    private readonly observation: Observation,
    private readonly specimen: Specimen,
    private readonly view: (values: readonly Value[]) => readonly Value[],
  ) {}

  /** Empty exactly when the expectation holds. */
  violations(expectation: Expectation, isNegated = false): Violation[] {
    const { observation } = this;
    switch (expectation.kind) {
      case "signals":
        return observation.status === "rejected"
          ? []
          : [acceptedInvalid(this.specimen, `the test expects "${expectation.message}"`)];
      case "and":
        return expectation.parts.flatMap((part) => this.violations(part, isNegated));
      case "not":
        if (this.violations(expectation.part, true).length > 0) return [];
        if (observation.status === "rejected") return [rejectedValid(observation)];
        return [violation("not", `the ${expectation.part.kind} clause under not holds, and must not`)];
      default: {
        const expected = expectedValues(expectation, this.specimen);
        this.consulted.push([...expected]);
        if (observation.status === "rejected") return [rejectedValid(observation)];
        const differences = difference(this.view(expected), this.view(observation.values));
        if (differences.length === 0) return [];
        if (!isNegated) this.unmet ??= expected;
        return [violation(expectation.kind, "the values read are not those expected", differences)];
      }
    }
  }
}
