import { describe, expect, it } from "vitest";
import type { Value } from "../../codec/index.js";
import { type Format, FORMATS } from "../../dsl/generate/index.js";
import type { ReadAnswer } from "../implementations/interface/implementation.js";
import {
  dropsSignOfZero,
  faulty,
  type Flaw,
  misreading,
  onValue,
  roundsBigInts,
  stopsAtNul,
} from "./testing/faulty.js";
import { type Findings, search } from "./search.js";

function find(flaws: Flaw[], formats: readonly Format[] = FORMATS, seed = 1, count = 400): Promise<Findings> {
  return search(faulty(flaws), seed, count, { formats, symbolZero: true });
}

/** Each fault as its kind and its document. */
function shown({ faults }: Findings): string[] {
  return faults
    .map(
      ({ disagreement, specimen: { plan, body } }) =>
        `${disagreement.kind} ${Buffer.from(body).toString(plan.format.endsWith("text") ? "utf8" : "hex")}`,
    )
    .sort();
}

const rejected = (message: string): ReadAnswer => ({ status: "rejected", message });
const isNegativeInt = ({ type, value }: Value) => type === "int" && value !== null && value < 0;
const isBlob = ({ type, value }: Value) => type === "blob" && value !== null;
const HUNG: ReadAnswer = { status: "error", message: "the adapter timed out: no reply within 1 ms" };

it("finds nothing in a correct implementation", async () => {
  expect(await find([])).toEqual({ documents: 400, disagreements: 0, faults: [], spared: 0, gaveUp: false });
});

describe.each([1, 2])("with seed %i", (seed) => {
  it("shrinks one fault in four formats to one document", async () => {
    const findings = await find([roundsBigInts], FORMATS, seed);
    expect(shown(findings)).toEqual(["misread 9007199254740993"]);
    expect([...findings.faults[0]!.formats]).toEqual(FORMATS);
    expect(findings.faults[0]!.documents.size).toBe(findings.disagreements);
  });

  it("keeps different misreadings apart", async () => {
    expect(shown(await find([roundsBigInts, dropsSignOfZero, stopsAtNul], FORMATS, seed))).toEqual([
      'misread "\\0"',
      "misread -0d0",
      "misread 9007199254740993",
    ]);
  });

  it("keeps two misreadings of one type apart", async () => {
    const dropsSign = misreading((value) => (isNegativeInt(value) ? -(value.value as number) : undefined));
    expect(shown(await find([dropsSign, roundsBigInts], FORMATS, seed))).toEqual([
      "misread -1",
      "misread 9007199254740993",
    ]);
  });

  it("merges one refusal of three types, but not another with the same message", async () => {
    // Only a number that stands outside quotes, comments and lobs counts.
    const numbers = (document: Buffer): string[] =>
      document
        .toString()
        .match(
          /'''(\\[^]|[^\\])*?'''|'(\\[^]|[^'\\])*'|"(\\[^]|[^"\\])*"|\/\*[^]*?\*\/|\/\/[^\r\n]*|\{\{[\w\s+/=]*\}\}|\d[\w.]*|[\w$]+/g,
        )!
        .filter((token) => /^\d/.test(token));
    const refusing =
      (pattern: RegExp): Flaw =>
      (_, document) =>
        /[\w'"]/.test(document.toString()) && numbers(document).some((token) => pattern.test(token))
          ? rejected(`bad number in ${document.length} bytes`)
          : undefined;
    const findings = await find([refusing(/_/), refusing(/^0[bB]/)], ["1.0 text"], seed);
    expect(shown(findings)).toEqual(["rejected 0b1", "rejected 1_0"]);
  });
});

it("finds a fault that only documents with another fault show", async () => {
  const findings = await find(
    [
      onValue(
        (value) => value.type !== "string",
        () => rejected("no"),
      ),
      stopsAtNul,
    ],
    ["1.0 text"],
  );
  expect(shown(findings)).toContain('misread "\\0"');
});

it("keeps a fault of one encoding in that encoding", async () => {
  const binaryOnly: Flaw = (values, document) =>
    document[2] === 0 && document[0] === 0xe0 ? dropsSignOfZero(values, document) : undefined;
  const findings = await find([binaryOnly]);
  expect(shown(findings)).toEqual(["misread 528080"]);
  expect([...findings.faults[0]!.formats]).toEqual(["1.0 binary"]);
});

it("blames one cause when everything is refused", async () => {
  const findings = await find([() => rejected("no")]);
  expect(shown(findings)).toEqual(["rejected null"]);
  expect(findings.disagreements).toBe(400);
});

describe("crashes and hangs", () => {
  it("takes an exception for a crash, stops provoking it, and goes on", async () => {
    const throwing = onValue(isNegativeInt, ({ value }) => {
      throw new RangeError(`index ${value} is out of range`);
    });
    const findings = await find([throwing, stopsAtNul]);
    expect(shown(findings)).toEqual(["crashed -1", 'misread "\\0"']);
    expect(findings.spared).toBeGreaterThan(0);
  });

  it("tells crashes apart by their standard error", async () => {
    const dying = (stderr: string) => (): ReadAnswer => ({
      status: "error",
      message: "it exited with status 1",
      stderr,
    });
    const isNegativeDecimal = ({ type, value }: Value) => type === "decimal" && value?.negative === true;
    const findings = await find([
      onValue(isNegativeInt, dying("in read_int")),
      onValue(isNegativeDecimal, dying("in read_decimal")),
    ]);
    expect(shown(findings)).toEqual(["crashed -1", "crashed -1d0"]);
  });

  it("waits for few hangs, however many documents would hang", async () => {
    let hangs = 0;
    const findings = await find([onValue(isBlob, () => (hangs++, HUNG)), stopsAtNul], FORMATS, 1, 1000);
    expect(shown(findings)).toEqual(["hung {{YQ==}}", 'misread "\\0"']);
    expect(findings).toMatchObject({ documents: 1000, gaveUp: false });
    expect(findings.spared).toBeGreaterThan(2 * hangs);
  });

  it("gives up on hangs that follow no pattern", async () => {
    const findings = await find(
      [(_, document) => (document.length > 40 && document.length % 3 === 0 ? HUNG : undefined)],
      FORMATS,
      1,
      5000,
    );
    expect(findings.gaveUp).toBe(true);
    expect(findings.documents).toBeLessThan(5000);
    expect(findings.faults.length).toBeGreaterThan(0);
  });

  it("ends when answers change from call to call", async () => {
    let calls = 0;
    const findings = await find(
      [() => (++calls % 7 === 0 ? rejected("not now") : undefined)],
      FORMATS,
      1,
      200,
    );
    expect(findings.documents).toBe(200);
    expect(findings.faults.length).toBeGreaterThan(0);
  });
});
