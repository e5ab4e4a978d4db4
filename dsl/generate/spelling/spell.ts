import { type Format, versionOf } from "../plans/format.js";
import type { Plan, PlanNode } from "../plans/plan.js";
import { Binary10Speller } from "./binary-1-0.js";
import { Binary11Speller } from "./binary-1-1.js";
import { declareSymbols, wantsTable } from "./declarations.js";
import { type Expression, expressionsOf } from "./expressions.js";
import { Style } from "./style.js";
import { SymbolTable } from "./symbol-table.js";
import { TextSpeller } from "./text.js";

/** Writes the top level of one document, after its opening version marker. */
export interface Speller {
  versionMarker(): void;
  write(expression: Expression, table: SymbolTable): void;
  /** Takes the style of the last top-level value. */
  finish(style: Style): Uint8Array;
}

export interface Spelling {
  readonly plan: Plan;
  /** The whole document. */
  readonly bytes: Uint8Array;
  /** The document without the version marker that its format must begin with. */
  readonly body: Uint8Array;
  /** The twists that changed the spelling of a node, and the features that it forced. */
  readonly featuresOf: (node: PlanNode) => ReadonlySet<string>;
}

/** What the DSL puts before the first fragment of a test, so that the test is the very same document. */
const OPENINGS: Record<Format, Uint8Array> = {
  "1.0 text": Buffer.of(),
  "1.0 binary": Buffer.of(0xe0, 1, 0, 0xea),
  "1.1 text": Buffer.from("$ion_1_1\n"),
  "1.1 binary": Buffer.of(0xe0, 1, 1, 0xea),
};

function spellerFor(format: Format): Speller {
  if (format === "1.0 binary") return new Binary10Speller();
  return format === "1.1 binary" ? new Binary11Speller() : new TextSpeller(format);
}

export function spell(plan: Plan): Spelling {
  const { format } = plan;
  const version = versionOf(format);
  const styles = new Map<PlanNode, Style>();
  const styleOf = (node: PlanNode): Style => {
    if (!styles.has(node)) styles.set(node, new Style(node.twists));
    return styles.get(node)!;
  };

  // Each run of values shares one symbol table.
  const runs: Expression[][] = [];
  for (const node of plan.nodes) {
    const style = styleOf(node);
    if (runs.length === 0 || style.wants("version marker") || wantsTable(format, style)) runs.push([]);
    runs.at(-1)!.push(...expressionsOf(node, styleOf, version === "1.1"));
  }

  const speller = spellerFor(format);
  let current = new SymbolTable(version);
  for (const run of runs) {
    if (run[0]!.style.has("version marker")) {
      speller.versionMarker();
      current = new SymbolTable(version);
    }
    const { table, declaration } = declareSymbols(format, run, current);
    current = table;
    for (const expression of declaration ? [declaration, ...run] : run) speller.write(expression, table);
  }
  const body = speller.finish(styleOf(plan.nodes.at(-1)!));
  return {
    plan,
    body,
    bytes: Buffer.concat([OPENINGS[format], body]),
    featuresOf: (node) => styleOf(node).used,
  };
}
