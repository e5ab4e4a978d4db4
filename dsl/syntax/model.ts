import {
  decimal,
  type Decimal,
  elementsOf,
  type Field,
  importedToken,
  ion,
  ION_TYPES,
  makeValue,
  type SymbolToken,
  textOf,
  textToken,
  type Timestamp,
  timestamp,
  timestampFault,
  type Value,
  withAnnotations,
} from "../../codec/index.js";
import { fieldFault, shiftMinutes } from "../../codec/internal.js";
import { malformed } from "../tree/mistake.js";
import {
  type Clause,
  clauseOf,
  hexBytes,
  intOf,
  intWithin,
  keywordOf,
  oneOf,
  plain,
  requireCount,
  stringOf,
  wrongOperand,
} from "./operands.js";

// The model of `denotes`. Values are built from ints, strings and code points, never by reading Ion text.

const SPECIAL_FLOATS = new Map([
  ["nan", NaN],
  ["+inf", Infinity],
  ["-inf", -Infinity],
]);
const TIMESTAMP_OPERANDS = { year: 1, month: 2, day: 3, minute: 6, second: 7, fraction: 9 };
const PRECISIONS = Object.keys(TIMESTAMP_OPERANDS) as (keyof typeof TIMESTAMP_OPERANDS)[];

function codePoints(operands: readonly Value[]): string {
  const characters = operands.map((value) => {
    const point = intWithin(value, 0, 0x10ffff);
    return point >= 0xd800 && point < 0xe000
      ? wrongOperand(value, "a code point that is no surrogate")
      : String.fromCodePoint(point);
  });
  return characters.join("");
}

function modelToken(value: Value): SymbolToken {
  if (value.type === "string") return textToken(stringOf(value));
  if (value.type === "int") return { text: undefined, id: intWithin(value, 0), source: undefined };
  const [head, second, third] =
    elementsOf(plain(value)) ?? wrongOperand(value, "a symbol's text, address, (text ...) or (absent ...)");
  // The suite's README leaves out the keyword in its examples, though its grammar has it.
  if (
    head?.type === "string" &&
    second?.type === "int" &&
    third === undefined &&
    keywordOf(value) !== "text"
  ) {
    return importedToken(stringOf(head), intWithin(second, 1));
  }
  const clause = clauseOf(value, ["text", "absent"], "a form of symbol");
  if (clause.keyword === "text") return textToken(codePoints(clause.operands));
  const [table, position] = requireCount(clause, 2, "a table's name and a position");
  return importedToken(stringOf(table!), intWithin(position!, 1));
}

function modelField(value: Value): Field {
  const parts = elementsOf(plain(value));
  if (parts?.length !== 2) wrongOperand(value, "a field: (name value)");
  return { name: modelToken(parts[0]!), value: modelValue(parts[1]!) };
}

function modelFloat(value: Value): number {
  const text = stringOf(value);
  const isNumeral = /^[-+]?\d+(\.\d*)?([eE][-+]?\d+)?$/.test(text);
  return isNumeral
    ? Number(text)
    : (SPECIAL_FLOATS.get(text) ?? wrongOperand(value, "a float's digits, nan, +inf or -inf"));
}

function modelDecimal(coefficient: Value, exponent: Value): Decimal {
  if (textOf(coefficient) === undefined) return decimal(intOf(coefficient), intOf(exponent));
  oneOf(coefficient, ["negative_0"], "an int or a keyword");
  return decimal(-0, intOf(exponent));
}

function modelOffset(value: Value): number | null {
  const minutes = requireCount(clauseOf(value, ["offset"], "an offset"), 1, "minutes, or null")[0]!;
  return plain(minutes).value === null ? null : intWithin(minutes, -1439, 1439);
}

/** The model's fields are in UTC, and ours in local time. */
function modelTimestamp(clause: Clause): Timestamp {
  const precision = oneOf(clause.operands[0] ?? clause.value, PRECISIONS, "a precision");
  const count = TIMESTAMP_OPERANDS[precision];
  const operands = requireCount(clause, count + 1, `the precision and ${count} operands`).slice(1);
  const field = (index: number): number | undefined => operands[index] && intWithin(operands[index], 0, 9999);
  const fraction = operands[7] && modelDecimal(operands[7], operands[8]!);
  const utc = timestamp({
    year: field(0)!,
    month: field(1),
    day: field(2),
    hour: field(4),
    minute: field(5),
    second: field(6),
    fraction,
    offset: operands[3] && modelOffset(operands[3]),
  });
  const local = shiftMinutes(utc, utc.offset ?? 0);
  const fault = fieldFault(utc) ?? timestampFault(local);
  return fault === undefined
    ? local
    : malformed("wrong-operand", `expected a valid timestamp, but ${fault}`, clause.value);
}

const only = (clause: Clause, what: string): Value => requireCount(clause, 1, what)[0]!;

function annotated({ operands: [content, ...names], value }: Clause): Value {
  if (content === undefined) malformed("operand-count", "annot takes a value and its annotations", value);
  if (keywordOf(content)?.toLowerCase() === "annot")
    wrongOperand(content, "a value that is not another annot");
  return withAnnotations(modelValue(content), names.map(modelToken));
}

const FORMS: Readonly<Record<string, (clause: Clause) => Value>> = {
  Null: (clause) =>
    ion.null(
      clause.operands.length === 0 ? "null" : oneOf(only(clause, "at most a type"), ION_TYPES, "a type"),
    ),
  Bool(clause) {
    const value = plain(only(clause, "one bool"));
    return value.type === "bool" && value.value !== null
      ? ion.bool(value.value)
      : wrongOperand(value, "true or false");
  },
  Int: (clause) => ion.int(intOf(only(clause, "one int"))),
  Float: (clause) => ion.float(modelFloat(only(clause, "one string"))),
  Decimal(clause) {
    const [coefficient, exponent] = requireCount(clause, 2, "a coefficient and an exponent");
    return ion.decimal(modelDecimal(coefficient!, exponent!));
  },
  Timestamp: (clause) => ion.timestamp(modelTimestamp(clause)),
  String: ({ operands }) => ion.string(codePoints(operands)),
  Symbol: (clause) => ion.symbol(modelToken(only(clause, "one symbol"))),
  List: ({ operands }) => makeValue("list", operands.map(modelValue)),
  Sexp: ({ operands }) => makeValue("sexp", operands.map(modelValue)),
  Struct: ({ operands }) => makeValue("struct", operands.map(modelField)),
  Blob: ({ operands }) => ion.blob(hexBytes(operands)),
  Clob: ({ operands }) => ion.clob(hexBytes(operands)),
  annot: annotated,
  Annot: annotated,
};
const FORM_NAMES = Object.keys(FORMS);

export function modelValue(value: Value): Value {
  const isBare = value.type === "bool" || value.type === "int" || value.type === "string";
  if (isBare && plain(value).value !== null) return makeValue(value.type, value.value);
  const clause = clauseOf(value, FORM_NAMES, "a bool, an int, a string or a model form");
  return FORMS[clause.keyword]!(clause);
}
