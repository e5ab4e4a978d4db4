import { toText } from "../../codec/index.js";
import { DRAFT } from "../../codec/internal.js";
import { type Random, times } from "../random.js";
import { anyValue } from "./values.js";

const ATOMS =
  '0 1 2 -1 3 12 59 2024 1e0 1.5 99999999999999999999 a "b" $0 null [] (1) {a:1} {{}} "1 $ion_1_1 (:none)"'.match(
    /"[^"]*"|\S+/g,
  )!;
const CONDITIONALS = ["if_none", "if_some", "if_single", "if_multi"];
const PARAMETERS = ["x", "y", "z"];

/** By name, how many parameters each macro has. */
type Arities = Map<string, number>;

/** Writes templates and e-expressions that are mostly, but not always, well formed. */
class MacroText {
  private readonly defined: Arities = new Map();
  private readonly system: Arities = new Map(
    DRAFT.systemMacros.map(([name, signature]) => [name, signature.match(/\w+/g)?.length ?? 0]),
  );

  constructor(private readonly random: Random) {}

  statement(): string {
    const { random } = this;
    if (random.chance(0.6) && this.defined.size > 0) return this.expression(undefined, 3, true);
    const definitions = times(random.between(1, 2), () => this.definition()).join(" ");
    if (random.chance(0.7)) return `(:add_macros ${definitions})`;
    if (random.chance(0.6)) return `$ion::(module _ (macros _ ${definitions}) (symbols _ [a, "b"]))`;
    return `$ion::(module m (macros ${definitions})) $ion::(encoding m $ion) (:add_macros m)`;
  }

  private definition(): string {
    const { random } = this;
    const variables = PARAMETERS.slice(0, random.below(4));
    const encodings = [random.pick(DRAFT.primitives).name, ...this.defined.keys()];
    const signature = variables.map(
      (name) =>
        `${random.chance(0.15) ? `${random.pick(encodings)}::` : ""}${name} ${random.pick(["", "", "?", "*", "*", "+"])}`,
    );
    const name = `m${this.defined.size}`;
    const template = this.expression(variables, 3);
    this.defined.set(name, variables.length);
    return `(macro ${name} (${signature.join(" ")}) ${template})`;
  }

  /** @param variables Those in reach in a template; `undefined` outside one. */
  private expression(variables: string[] | undefined, depth: number, mustInvoke = false): string {
    const { random } = this;
    const inner = (): string => this.expression(variables, depth - 1);
    const several = (separator: string, prefix = ""): string =>
      times(random.below(3), () => prefix + inner()).join(separator);
    const argument = (): string =>
      random.chance(0.2) ? `(${variables ? ".." : "::"} ${several(" ")})` : inner();
    if (!mustInvoke && (depth === 0 || random.chance(0.45))) {
      if (variables?.length && random.chance(0.5)) return `(% ${random.pick(variables)})`;
      return random.chance(0.9) ? random.pick(ATOMS) : toText(anyValue(random, 1));
    }
    if (!mustInvoke && random.chance(0.25))
      return random.pick([
        () => `[${several(",")}]`,
        () => `a::(${several(" ")})`,
        () => `{${several(",", "f:")}}`,
      ])();
    if (variables && random.chance(0.3)) {
      if (random.chance(0.5)) return `(. ${random.pick(CONDITIONALS)} ${times(3, argument).join(" ")})`;
      if (random.chance(0.2)) return `(. literal ${several(" ")})`;
      return `(. for [(v ${several(" ")})] ${this.expression([...variables, "v"], depth - 1)})`;
    }
    const [name, arity] = this.anyMacro();
    const count = random.chance(0.9) ? arity : random.below(4);
    return `(${variables ? ". " : ":"}${name} ${times(count, argument).join(" ")})`;
  }

  private anyMacro(): [string, number] {
    const { random, defined } = this;
    if (defined.size > 0 && random.chance(0.6)) return random.pick([...defined]);
    // The first system macros take any argument, so more documents are read to their end.
    return random.pick([...this.system].slice(0, random.chance(0.5) ? 5 : undefined));
  }
}

/** Ion 1.1 text that defines macros and invokes them. */
export function macroText(random: Random): string {
  const text = new MacroText(random);
  return `$ion_1_1 ${times(random.between(2, 4), () => text.statement()).join("\n")}`;
}
