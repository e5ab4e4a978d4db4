import { describe, expect, it } from "vitest";
import type { ErrorCode, IonError } from "../../codec/index.js";
import { Specimen } from "../suite/cases/specimen.js";
import { isErratum } from "../suite/cases/case.js";
import { loadSuite } from "../suite/load-suite.js";
import { needs, officialSuite } from "../testing/needs.js";

// A negative test can pass for the wrong reason. Each row pairs a message of the official suite, perhaps in
// some files only, with the errors that mean what it says. The first row that matches decides.
const ARGUMENT: ErrorCode[] = ["invalid-argument", "argument-cardinality", "argument-count"];
const ACCEPTABLE: [message: RegExp, codes: ErrorCode[], place?: RegExp][] = [
  [/^cannot use unquoted keyword as an annotation$/, ["unexpected-character"]],
  [/^(illegal type descriptor|invalid typeid)$/, ["invalid-opcode"]],
  [/^invalid leading zero$/, ["invalid-number"]],
  [/^(syntax error|invalid syntax)$/, ["unexpected-character", "invalid-number"]],
  // Such as `1e` at the end of the input.
  [
    /^numeric value followed by invalid character$/,
    ["invalid-number", "unexpected-character", "unexpected-eof"],
  ],
  [/^unexpected EOF$/i, ["unexpected-eof"]],
  // `30` is refused by its type descriptor alone.
  [/^int zero may not be negative$/, ["invalid-number", "invalid-opcode"]],
  [/^invalid type$/, ["invalid-null"]],
  [/^invalid argument$/, ["argument-cardinality"], /argument_encoding/],
  [/^invalid argument$/, ["invalid-macro-definition"], /(add|set)_macros/],
  [/^invalid argument$/, ["invalid-embedded-document"], /parse_ion.*does not inherit/],
  [/^invalid (macro )?argument$/, ARGUMENT],
  [/^(missing required argument|too (many|few) arguments)$/, ["argument-cardinality"]],
  [/^unexpected argument$/, ["argument-count"]],
  [/^invalid expression group length$/, ["invalid-length"]],
  [/^Unsupported Ion version/, ["unsupported-version"]],
  [/^(Invalid symbol address|invalid symbol id|invalid SID)/, ["symbol-out-of-range"]],
  [/^(No exact-match for|shared module not found)/, ["import-not-found"]],
  [/^Repeated field/, ["invalid-symbol-table"]],
  [/may only be invoked where system values can occur$/, ["misplaced-directive"]],
  [/^year (cannot be less than 1|exceeds 9999)$/, ["invalid-argument"]],
  [/^invalid macro definition$/, ["invalid-macro-definition"]],
  [/^(unknown|no such) macro$/, ["unknown-macro"]],
];

describe.runIf(needs("the official suite", officialSuite))(
  "the signals cases of the official suite",
  async () => {
    const { cases } = officialSuite
      ? await loadSuite({ paths: [`${officialSuite}/conformance`] })
      : { cases: [] };
    const negative = cases.filter(
      ({ kind, subject }) => kind === "dsl" && subject.test.expectation.kind === "signals",
    );

    const wrongReasons = ({ id, subject }) => {
      const { message } = subject.test.expectation;
      const codes =
        ACCEPTABLE.find(([pattern, , place]) => pattern.test(message) && (place?.test(id) ?? true))?.[1] ??
        [];
      return subject
        .documents()
        .filter((document) => document instanceof Specimen)
        .map((specimen) => (specimen.reading().error as IonError | undefined)?.code)
        .filter((code) => !codes.includes(code))
        .map((code) => `${id}: "${message}" is signalled with ${code}`);
    };

    it("are each rejected for the reason they give", () => {
      expect(negative).toHaveLength(765);
      expect(negative.filter((testCase) => !isErratum(testCase)).flatMap(wrongReasons)).toEqual([]);
    });

    it.each(["annotate-as-text", "parse-ion-if-void", "out-of-range-for-unknown-text"])(
      "show up the luck of %s",
      (entry) => {
        const lucky = negative.filter(({ erratum }) => erratum?.id === entry);
        expect(lucky.length).toBeGreaterThan(0);
        for (const testCase of lucky) expect(wrongReasons(testCase)).not.toEqual([]);
      },
    );
  },
);
