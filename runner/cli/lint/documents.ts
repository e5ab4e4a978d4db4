import type { IonError } from "../../../codec/index.js";
import { assemble, clauseText, mixesEncodings, type TestCase } from "../../../dsl/index.js";
import { holdsOnRejection } from "../../../dsl/internal.js";
import { type ReadingOptions, readWithReference } from "../../suite/cases/specimen.js";
import type { Warning } from "./finding.js";

export interface DocumentOptions extends ReadingOptions {
  /** The tests run with a catalog other than this one, so an import that is not found proves nothing. */
  readonly lacksCatalog?: boolean;
}

export function mixedPath({ fragments }: TestCase): Warning[] {
  if (!mixesEncodings(fragments)) return [];
  const concrete = fragments.filter(({ kind }) => kind !== "abstract");
  const first = concrete[0]!;
  const { kind, span } = concrete.find((fragment) => fragment.kind !== first.kind)!;
  const message = `this ${kind} fragment follows the ${first.kind} one at line ${first.span.line}, so that path makes no document and is skipped`;
  return [{ code: "mixed-path", message, span }];
}

/** A reader may compile a macro on first use, so a test of a bad definition may go on to invoke it. */
function invokesBadDefinition({ expectation, fragments }: TestCase, faulty: number, source: Buffer): boolean {
  const definesMacros = (index: number): boolean =>
    /\bmac(ro|tab)\b/.test(clauseText(source, fragments[index]!.span));
  return (
    expectation.kind === "signals" &&
    /definition/i.test(expectation.message) &&
    definesMacros(faulty) &&
    !fragments.some((_, index) => index > faulty && definesMacros(index))
  );
}

/** An error before the last fragment satisfies `signals`, whatever the last fragment holds. */
export function failingSetUp(test: TestCase, source: Buffer, options: DocumentOptions): Warning[] {
  if (!holdsOnRejection(test.expectation)) return [];
  const document = assemble(test.fragments, options).find((built) => "bytes" in built);
  const whole = document && readWithReference(document.bytes, options);
  if (!document || !whole?.isInvalid) return [];
  const { code, reason, message } = whole.error as IonError;
  // A value may be spread over fragments, and then the input always ends too soon after the first.
  if (code === "unexpected-eof") return [];
  if (code === "import-not-found" && options.lacksCatalog) return [];
  const faulty = document.setUpLengths.findIndex(
    (length) =>
      length < document.bytes.length &&
      readWithReference(document.bytes.subarray(0, length), options).error?.message === message,
  );
  if (faulty < 0 || invokesBadDefinition(test, faulty, source)) return [];
  return [
    {
      code: "failing-set-up",
      message: `the document is already invalid here, so signals holds whatever follows: ${reason}`,
      span: test.fragments[faulty]!.span,
    },
  ];
}
