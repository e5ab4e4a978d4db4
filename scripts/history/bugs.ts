import type { Effect } from "../../reports/index.js";

/** A bug that a library released, and the part of the bundled suite's deep run where its kind shows. */
export interface ShippedBug {
  readonly what: string;
  /** As `--impl` takes it. */
  readonly faulty: string;
  /** The reference stands in for a fix that no release has. */
  readonly fixed: string;
  readonly effect: Effect;
  readonly filter: string;
  /** Tells this bug from the release's others, in a failure's input, request and reason. */
  readonly symptom: RegExp;
}

type Row = [what: string, effect: Effect, filter: string, symptom: RegExp];

function between(faulty: string, fixed: string, ...rows: Row[]): ShippedBug[] {
  return rows.map(([what, effect, filter, symptom]) => ({ what, faulty, fixed, effect, filter, symptom }));
}

export const SHIPPED_BUGS: readonly ShippedBug[] = [
  ...between(
    "ion-java@1.11.0",
    "ion-java@1.11.1",
    [
      "A stream that skips less than it is asked to",
      "rejects-valid",
      "*/strings.ion*[read stream walk]",
      /chunks 1; walk s/,
    ],
    ["An int taken as a decimal or a double", "crash", "*/binary_1_0/ints.ion*[read wider]", /found INT/],
  ),
  ...between("ion-java@1.11.1", "ion-java@1.11.2", [
    "A length that overflows a position",
    "crash",
    "sizes/declared/blob-length/*",
    /NegativeArraySize/,
  ]),
  ...between("ion-java@1.10.3", "ion-java@1.10.4", [
    "Printing after an annotation is removed",
    "crash",
    "*/annotations.ion*[edit datagram]",
    /remove-annotation.*NullPointer/,
  ]),
  ...between(
    "ion-java@1.10.4",
    "ion-java@1.10.5",
    [
      "Removing a field from a copy made without another",
      "wrong-value",
      "*/structs.ion*[edit value]",
      /copy-without.*remove-field/,
    ],
    [
      "Writing binary after the last annotation is removed",
      "crash",
      "*/annotations.ion*[edit value]",
      /remove-annotation.*NullPointer/,
    ],
  ),
  ...between("ion-js@4.0.0", "ion-js@4.0.1", [
    "Loading a long list",
    "crash",
    "sizes/count/list-elements/binary: 200000 [read load*",
    /call stack/,
  ]),
  ...between(
    "ion-js@4.1.0",
    "ion-js@4.2.1",
    ["Loading a repeated field name", "wrong-value", "*/structs.ion*[read load*", /found no field/],
    [
      "Writing a wrapper that needs a length field when its value does not",
      "wrong-value",
      "sizes/length/string/contained-annotated/binary: 1? [write*",
      /./,
    ],
  ),
  ...between("ion-js@4.2.1", "ion-js@4.3.0", [
    "A small int taken as a big integer",
    "crash",
    "*/binary_1_0/ints.ion*[read big-int]",
    /type number/,
  ]),
  ...between("ion-python@0.9.2", "ion-python@0.9.3", [
    "Writing a timestamp that was built by hand",
    "wrong-value",
    "*/text/timestamps.ion*[write dumps-text]",
    /found \d{4}T/,
  ]),
  ...between("ion-python@0.9.3", "ion-python@0.10.0", [
    "A long text string",
    "rejects-valid",
    "sizes/length/string/bare/text: 16384",
    /./,
  ]),
  ...between("ion-rust@1.0.1", "ion-rust@1.1.0", [
    "Comparing decimals whose exponents differ by 2^32",
    "wrong-value",
    "*/text/decimals.ion*[equality*",
    /d-?42949672\d\d/,
  ]),
  ...between("ion-java@1.12.1", "reference", [
    "A stream that ends with a length of zero",
    "rejects-valid",
    "*/binary_1_0/*[read stream]",
    /E 80\b/,
  ]),
  ...between("ion-js@5.2.1", "reference", [
    "Loading a negative hex int",
    "crash",
    "*/text/ints.ion*[read load]",
    /-0x[1-9]/,
  ]),
  ...between("ion-rust@1.0.1", "reference", [
    "Ion 1.1 from short reads",
    "crash",
    "*/binary_1_1/*[read chain chunks]",
    /./,
  ]),
  ...between("ion-python@0.15.0", "reference", [
    "Pretty-printing a symbol that looks like an ID",
    "wrong-value",
    "*/text/symbols.ion*[write pretty]",
    /'\$\d+'/,
  ]),
];
