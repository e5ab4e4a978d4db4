import { summarize, type CaseResult, type CheckResult, type Results, type Run } from "../format/results.js";

export function passing(id: string, fields: Partial<CaseResult> = {}): CaseResult {
  const checks: CheckResult[] = [{ encoding: "text", verdict: "pass", violations: [], document: 0 }];
  const file = id.replace(/(: | \[).*/s, "");
  return { id, kind: "dsl", file, line: 1, verdict: "pass", ionVersion: "1.0", checks, ...fields };
}

export function failing(
  id: string,
  message = "wrong",
  fields: Partial<CaseResult> = {},
  check: Partial<CheckResult> = {},
) {
  const violations = [{ code: "value-mismatch", message, path: [0], violations: [] }];
  const verdict = fields.verdict === "error" ? "error" : "fail";
  const checks: CheckResult[] = [{ encoding: "text", verdict, violations, document: 0, ...check }];
  return passing(id, { verdict, reason: message, checks, ...fields });
}

export function skipped(id: string, reason: string, fields: Partial<CaseResult> = {}): CaseResult {
  return passing(id, { verdict: "skip", reason, checks: [], ...fields });
}

export function runOf(name: string, cases: CaseResult[], fields: Partial<Run> = {}): Run {
  return { implementation: { name, version: "1.0.0" }, summary: summarize(cases), cases, ...fields };
}

export function resultsOf(...runs: Run[]): Results {
  return { format: 1, runs };
}

export const IDS = {
  city: "conformance/data_model/struct.ion: an address / it's nested @00000001",
  binary: "conformance/data_model/integer.ion: a cut int @00000002",
  agreed: "conformance/ivm.ion: a version marker @00000003",
  macro: "conformance/system_macros/sum.ion: adds @00000004",
  wrong: "conformance/system_macros/sum.ion: a stale address @00000005",
  vector: "iontestdata/good/one.ion",
};

/** Two implementations, of which the second knows only Ion 1.0 and has a failure and an error. */
export function sample(): Results {
  const { city, binary, agreed, macro, wrong, vector } = IDS;
  const erratum = passing(wrong, {
    verdict: "erratum",
    erratum: "stale-address",
    reason: "Stale",
    ionVersion: "1.1",
  });
  const path = [0, "addresses", 1, "post code"];
  const nested = { code: "value-mismatch", message: "expected 10115, found 10116", path, violations: [] };
  const sound = [
    passing(city, { line: 12 }),
    passing(binary, {
      checks: [{ encoding: "binary", verdict: "pass", violations: [], document: 0, rejection: "cut short" }],
    }),
    passing(agreed),
    passing(macro, { ionVersion: "1.1" }),
    erratum,
    passing(vector, { kind: "vector" }),
  ];
  const faulty = [
    failing(
      city,
      nested.message,
      { line: 12 },
      {
        violations: [{ code: "values-differ", message: "the values differ", path: [], violations: [nested] }],
        expected: { text: "{\n  name: a,\n  'post code': 10115\n}", marked: [2, 2] },
        actual: { text: "{\n  name: a,\n  'post code': 10116\n}", marked: [2, 2] },
      },
    ),
    failing(
      binary,
      "it crashed",
      { verdict: "error" },
      { encoding: "binary", stderr: "panic: index out of range" },
    ),
    passing(agreed),
    skipped(macro, "Ion 1.1 is not supported", { ionVersion: "1.1" }),
    erratum,
    passing(vector, { kind: "vector" }),
  ];
  const listing = [
    { offset: 0, length: 4, hex: "E0 01 00 EA", depth: 0, text: "$ion_1_0" },
    { offset: 4, length: 1, hex: "22", depth: 0, text: "the int is cut short", fault: true },
  ];
  return {
    format: 1,
    runs: [
      runOf("sound", sound, { rerun: ["run", "my suite"] }),
      runOf("faulty", faulty, { rerun: ["run", "my suite", "--impl", "faulty"] }),
    ],
    details: {
      [city]: {
        names: ["an address", "it's nested"],
        path: "my suite/conformance/data_model/struct.ion",
        source: "(ion_1_0 (text \"{name:a,'post code':10115}\") (produces {name:a,'post code':10115}))",
        expectation: "(produces {name:a,'post code':10115})",
        documents: [{ encoding: "text", length: 26, text: "{name:a,'post code':10115}" }],
      },
      [binary]: {
        names: ["a cut int"],
        expectation: '(signals "cut short")',
        documents: [{ encoding: "binary", length: 5, hex: "E0 01 00 EA 22", listing }],
      },
    },
    errata: [
      { id: "stale-address", title: "Stale", reason: "The macro moved.", evidence: "The table of macros." },
    ],
  };
}

export const HOSTILE =
  '</script><script>window.hacked=1</script><img src=x onerror="window.hacked=1"> ]]> <!-- & | ``` [a](http://a.invalid) ' +
  "\x1b[2J\x07\0\x9b\r \ud800 \u202e \uffff '$(echo no)' %0A ##[error]no\n::error::no\n</details>\n```\n# end";

/** Results in which every free text is `text`. */
export function hostile(text = HOSTILE): Results {
  const document = { encoding: "text" as const, length: 1, text };
  const listing = [{ offset: 0, length: 1, hex: text, depth: 0, text }];
  const check = {
    violations: [{ code: text, message: text, path: [0, text], violations: [] }],
    rejection: `${text}!`,
    stderr: text,
    input: document,
    request: text,
    hint: text,
    expected: { text },
    actual: { text: `${text}!` },
    written: { encoding: "binary" as const, length: 1, hex: text, listing },
  };
  const cases = [
    failing(
      text,
      text,
      { file: text, rules: [text], effect: "wrong-value", baselineEffects: ["crash"] },
      check,
    ),
    failing(`${text} 2`, text, { file: `${text}/${text}`, baseline: text }),
    skipped(`${text} 3`, text, { file: text }),
    passing(`${text} 4`, { file: text, verdict: "erratum", erratum: text, reason: text }),
    ...[
      { via: { reader: text, chunks: true }, knownCause: text },
      {
        kind: "size" as const,
        size: { family: text, size: 2, unit: text, recipe: text, smallestFailing: 1 },
      },
      { kind: "interop" as const, via: { from: text, writer: text }, blame: "writer" as const },
    ].map((fields, index) =>
      failing(`${text} ${index + 5}`, text, { file: text, base: text, ...fields }, check),
    ),
  ];
  const run = runOf(text, cases, {
    implementation: { name: text, version: text },
    rerun: [text],
    staleBaseline: [text],
    warnings: [{ code: text, message: text, stderr: text }],
    deepOffers: { readers: [text], writers: [text], trees: [text] },
  });
  return {
    ...resultsOf(run, runOf("other", [passing(text, { file: text })], { incomplete: true, stopped: text })),
    details: {
      [text]: { names: [text], path: text, source: text, expectation: text, documents: [document] },
    },
    rules: { [text]: { sentence: text, link: `javascript:${text}`, level: "required", binds: "both" } },
    notices: [text],
    errata: [{ id: text, title: text, reason: text, evidence: text, stale: true }],
    problems: [{ file: text, line: 1, column: 1, code: text, message: text, excerpt: text }],
  };
}

/** Whatever a terminal would obey or hide, other than a newline or a tab. */
export const ACTIVE_CHARACTER = /[^\P{Cc}\n\t]|\p{Cs}|\p{Bidi_Control}|\uffff/u;
