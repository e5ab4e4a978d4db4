import { Catalog, type Limits } from "../../codec/index.js";
import { DEFAULT_MAX_SIZE } from "../../dsl/generate/sizes/index.js";
import type { Capabilities } from "../implementations/interface/implementation.js";
import { UsageError } from "../system/usage-error.js";
import type { Case, Suite } from "./cases/case.js";
import { versionNeeded } from "./cases/version-needed.js";
import { applies, derivationsOf, type Traits } from "./derived/derivations.js";
import type { Derivation, Entry } from "./derived/derived-case.js";
import { isLarge, largeCases } from "./derived/large-cases.js";
import { isBase, ownValuesOf, specimensOf } from "./derived/own-values.js";
import { type CaseSelection, filterOf, inShard, nothingSelected, selectCases } from "./select-cases.js";

export interface DeepOptions {
  /** Adds the derived cases and the large documents. */
  readonly deep?: boolean;
  /** Of the derived cases, keeps those of these readers, writers and trees. It implies `deep`. */
  readonly via?: readonly string[];
  /** The largest value to try, in bytes. 0 leaves out the large documents. */
  readonly maxSize?: number;
}

/** What a run is to ask. Which cases are derived is known only once an implementation has said what it offers. */
export interface Agenda {
  readonly isDeep: boolean;
  /** Every case that may be the base of an entry. */
  readonly cases: readonly Case[];
  /** Throws `UsageError` if nothing is selected. */
  entriesFor(capabilities: Capabilities): readonly Entry[];
}

const NONE: readonly Derivation[] = [];

export function plainEntries(cases: readonly Case[]): Entry[] {
  return cases.map((base) => ({ base, reportsBase: true, derivations: NONE }));
}

export function plainAgenda(cases: readonly Case[]): Agenda {
  return { isDeep: false, cases, entriesFor: () => plainEntries(cases) };
}

function nameOf({ via }: Derivation): string | undefined {
  return via?.reader ?? via?.writer ?? via?.tree;
}

function chosenDerivations(capabilities: Capabilities, via: readonly string[]): Derivation[] {
  const all = derivationsOf(capabilities);
  if (via.length === 0) return all;
  const names = [...new Set(all.map(nameOf))].filter((name) => name !== undefined);
  const unknown = via.find((name) => !names.includes(name));
  if (unknown === undefined) return all.filter((derivation) => via.includes(nameOf(derivation)!));
  const declared = names.length > 0 ? `it declares ${names.join(", ")}` : "it declares none";
  throw new UsageError(
    `--via ${JSON.stringify(unknown)}: the implementation has no such reader, writer or tree; ${declared}`,
  );
}

function traitsOf(base: Case, hasOwnValues: boolean, { ionVersions }: Capabilities): Traits | undefined {
  if (isLarge(base)) {
    const { encoding, invalid } = base.family;
    return {
      version: "1.0",
      encodings: [encoding],
      hasOwnValues: !invalid,
      large: base.reach,
    };
  }
  const { subject } = base;
  if (!isBase(base) || !ionVersions.includes(subject.declaredVersion)) return undefined;
  const encodings = specimensOf(subject).map(({ encoding }) => encoding);
  return { version: versionNeeded(subject), encodings, hasOwnValues };
}

/** The cases that can be derived from one base, out of those `offered`. */
export function derivationsFor(
  base: Case,
  hasOwnValues: boolean,
  capabilities: Capabilities,
  offered = derivationsOf(capabilities),
): readonly Derivation[] {
  const traits = traitsOf(base, hasOwnValues, capabilities);
  return traits ? offered.filter((derivation) => applies(derivation, traits, capabilities)) : NONE;
}

export function agendaOf(
  suite: Suite,
  options: CaseSelection & DeepOptions & { readonly limits?: Partial<Limits> },
): Agenda {
  const { via = [], maxSize = DEFAULT_MAX_SIZE, limits } = options;
  const isDeep = options.deep === true || via.length > 0;
  // With no plain case there is nothing to run, or a mistake to report.
  if (!isDeep || suite.cases.length === 0) return plainAgenda(selectCases(suite, options));
  const catalog = suite.cases[0]?.catalog ?? new Catalog();
  const cases = [...suite.cases, ...largeCases(maxSize, { catalog, limits })];
  const isWanted = filterOf(options, cases);
  const owned = ownValuesOf(suite.cases);
  return {
    isDeep,
    cases,
    entriesFor(capabilities) {
      const offered = chosenDerivations(capabilities, via);
      const entries = cases.flatMap((base): Entry[] => {
        const { id, file } = base;
        const derivations = derivationsFor(base, owned.has(base), capabilities, offered).filter(
          ({ suffix }) => isWanted(id + suffix, file),
        );
        const isLeftOut = via.length > 0 && isLarge(base) && derivations.length === 0;
        const reportsBase = !isLeftOut && isWanted(id, file);
        return reportsBase || derivations.length > 0
          ? [{ base, reportsBase, derivations, ownValues: owned.get(base) }]
          : [];
      });
      if (entries.length === 0) throw nothingSelected(options, cases.length);
      return inShard(entries, options.shard);
    },
  };
}
