import type { CaseResult, CheckResult, Results, Via } from "../format/results.js";
import { failing, passing, resultsOf, runOf, skipped } from "./sample.js";

export const HEX = "ints.ion: hex @00000001";
export const LONG_HEX = "ints.ion: long hex @00000002";
export const COMMA = "lists.ion: a stray comma @00000003";
export const ZERO = "ints.ion: negative zero @00000004";
export const LIST = "lists.ion: a list @00000005";

const CODES = {
  "wrong-value": "wrong-int",
  "rejects-valid": "rejected",
  "accepts-invalid": "accepted",
  crash: "crashed",
};

/** A failure with the violation that goes with its effect. */
export function broken(
  id: string,
  effect: keyof typeof CODES,
  message: string,
  fields: Partial<CaseResult> = {},
  check: Partial<CheckResult> = {},
): CaseResult {
  const violations = [{ code: CODES[effect], message, path: [], violations: [] }];
  const verdict = effect === "crash" ? "error" : "fail";
  return failing(id, message, { effect, verdict, ...fields }, { violations, effect, ...check });
}

export function derived(base: string, via: Via, fields: Partial<CaseResult> = {}): CaseResult {
  return passing(`${base} [${Object.entries(via).flat().join(" ")}]`, { base, via, ...fields });
}

export function brokenVia(
  base: string,
  via: Via,
  effect: keyof typeof CODES,
  message: string,
  check: Partial<CheckResult> = {},
  fields: Partial<CaseResult> = {},
) {
  return broken(derived(base, via).id, effect, message, { base, via, ...fields }, check);
}

export function sized(family: string, size: number, more = {}): Pick<CaseResult, "kind" | "size" | "file"> {
  return {
    kind: "size",
    file: "sizes",
    size: { family, size, unit: "elements", recipe: `a list of ${size} zeros`, ...more },
  };
}

export const textOf = (text: string) => ({ encoding: "text" as const, length: text.length, text });

/** A deep run of a library with a fault of each effect, beside a plain run of a sound one. */
export function deepSample(): Results {
  const rules = {
    [HEX]: ["text/hex"],
    [LONG_HEX]: ["text/hex"],
    [COMMA]: ["text/comma"],
    [ZERO]: ["text/zero"],
    [LIST]: ["text/list"],
  };
  const ruled = (result: CaseResult) => ({ ...result, rules: rules[result.base ?? result.id] });
  const knownCause = "Negative hex is refused";
  const cases = [
    broken(LONG_HEX, "rejects-valid", "rejected valid Ion: too long", { knownCause }),
    broken(HEX, "rejects-valid", "rejected valid Ion: bad sign", { knownCause }),
    skipped(`${HEX} [reader stream]`, "its base fails", { base: HEX, via: { reader: "stream" } }),
    broken(COMMA, "accepts-invalid", "accepted invalid Ion: a stray comma"),
    broken(
      ZERO,
      "wrong-value",
      "expected -0., found 0.",
      {},
      { expected: { text: "-0." }, actual: { text: "0." }, hint: "The sign of zero is lost." },
    ),
    passing(LIST),
    derived(LIST, { reader: "stream" }),
    brokenVia(LIST, { reader: "stream", walk: true }, "crash", "IndexError in skip", { request: "walk rso" }),
    brokenVia(LIST, { reader: "file", walk: true }, "crash", "IOError while seeking", { request: "walk so" }),
    derived(LIST, { cut: true }),
    derived(LIST, { writer: "pretty" }, { kind: "write" }),
    derived(LIST, { tree: "dom" }, { kind: "edit" }),
    derived(LIST, { equality: true }, { kind: "equality" }),
    passing("sizes: list 100", sized("count/list", 100)),
    broken(
      "sizes: list 200000",
      "crash",
      "stack overflow",
      sized("count/list", 200_000, { smallestFailing: 130_000, largestPassing: 129_999 }),
    ),
    passing("sizes: sexp 200000", sized("count/sexp", 200_000)),
  ].map(ruled);
  const documents = {
    [HEX]: "-0x1",
    [LONG_HEX]: "-0x1234567",
    [COMMA]: "[,]",
    [ZERO]: "-0.",
    [LIST]: "[1,2]",
  };
  const rule = (name: string, sentence: string) => [
    `text/${name}`,
    { sentence, link: `https://example.invalid/text.html#${name}`, level: "required", binds: "readers" },
  ];
  return {
    ...resultsOf(
      runOf("lib", cases, { deep: true, rerun: ["run", "--deep"] }),
      runOf(
        "sound",
        Object.keys(documents).map((id) => ruled(passing(id))),
        {
          deepOffers: { readers: ["stream", "file"], writers: [], trees: ["dom"] },
        },
      ),
    ),
    details: Object.fromEntries(
      Object.entries(documents).map(([id, text]) => [
        id,
        { names: [], expectation: `(produces ${text})`, documents: [textOf(text)] },
      ]),
    ),
    rules: Object.fromEntries([
      rule("hex", "A hex int may be negative."),
      rule("comma", "A comma follows a value."),
      rule("zero", "A decimal zero keeps its sign."),
      rule("list", "A list holds values in order."),
    ]),
  };
}

/** Three libraries reading each other: `java` writes one document wrongly, and `python` misreads another. */
export function interopSample(): Results {
  const names = ["java", "js", "python"];
  const input = textOf("[1,2,]");
  const trips = (reader: string, writer: string) => {
    const via = { from: `${writer} 1.0.0`, writer: "text" };
    const kind = "interop";
    return [
      writer === "java"
        ? brokenVia(
            ZERO,
            via,
            "wrong-value",
            "expected -0., found 0.",
            { input: textOf("0.") },
            { kind, blame: "writer" },
          )
        : derived(ZERO, via, { kind }),
      writer === "js" && reader === "python"
        ? brokenVia(
            LIST,
            via,
            "rejects-valid",
            "rejected valid Ion: trailing comma",
            { input },
            { kind, blame: "reader" },
          )
        : derived(LIST, via, { kind }),
    ];
  };
  const runs = names.map((reader) =>
    runOf(
      reader,
      names.flatMap((writer) => (writer === reader ? [] : trips(reader, writer))),
    ),
  );
  return { ...resultsOf(...runs), details: deepSample().details };
}
