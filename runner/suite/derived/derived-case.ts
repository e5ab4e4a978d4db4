import type { Value } from "../../../codec/index.js";
import type { CaseKind, Via } from "../../../reports/index.js";
import type {
  Capabilities,
  Narrowing,
  ReaderOffer,
  TreeOffer,
  WriterOffer,
} from "../../implementations/interface/implementation.js";
import type { Case } from "../cases/case.js";

/** What a derived case does with the documents or values of its base. */
export type Task =
  | { readonly type: "read" | "chunks" | "walk"; readonly reader: ReaderOffer }
  | { readonly type: "cut"; readonly reader?: ReaderOffer }
  | { readonly type: "rewrite" }
  | { readonly type: "write"; readonly writer: WriterOffer }
  | { readonly type: "edit"; readonly tree: TreeOffer }
  | { readonly type: "equality"; readonly tree?: TreeOffer };

/** One way to derive a case. It is made once for an implementation, and shared by every base. */
export interface Derivation {
  /** What follows the base case's ID. */
  readonly suffix: string;
  readonly task: Task;
  /** The default is that of the base. */
  readonly kind?: CaseKind;
  readonly via?: Via;
  /** The rule that it tests before those of the base. */
  readonly rule?: string;
}

/** A case, and what a run asks about it. */
export interface Entry {
  readonly base: Case;
  /** If not, only derived cases were selected, and the base is judged for their sake alone. */
  readonly reportsBase: boolean;
  readonly derivations: readonly Derivation[];
  /** The values that it is the first case to hold. A large document's are all that it has. */
  readonly ownValues?: readonly Value[];
}

export function idsOf({ base, reportsBase, derivations }: Entry): string[] {
  return [...(reportsBase ? [base.id] : []), ...derivations.map(({ suffix }) => base.id + suffix)];
}

const DERIVED_ID = /^sizes\/| \[(cut|equality|(read|write|edit|equality|interop) [^\]]+)\]$/;

/** Whether an ID or glob has the shape of a derived case's. */
export function looksDerived(id: string): boolean {
  return DERIVED_ID.test(id);
}

/** What one reader or tree can be asked to read. */
export function narrowed(capabilities: Capabilities, offer: Narrowing = {}): Capabilities {
  return {
    ionVersions: offer.ionVersions ?? capabilities.ionVersions,
    encodings: offer.encodings ?? capabilities.encodings,
    catalog: offer.catalog ?? capabilities.catalog,
    unknownSymbols: offer.unknownSymbols ?? capabilities.unknownSymbols,
    writes: [],
    equality: false,
  };
}
