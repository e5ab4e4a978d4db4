import type { Decimal, IonType, Timestamp } from "../../../codec/index.js";
import { PRECISIONS, utcFields } from "../plans/calendar.js";
import { type Bytes, floatBytes, nopFiller, signedInt, uInt, varInt, varUInt } from "./binary-fields.js";
import type { Expression, Literal } from "./expressions.js";
import type { Speller } from "./spell.js";
import type { Style } from "./style.js";
import type { SymbolTable } from "./symbol-table.js";

const TYPE_CODES: Record<IonType, number> = {
  null: 0x00,
  bool: 0x10,
  int: 0x20,
  float: 0x40,
  decimal: 0x50,
  timestamp: 0x60,
  symbol: 0x70,
  string: 0x80,
  clob: 0x90,
  blob: 0xa0,
  list: 0xb0,
  sexp: 0xc0,
  struct: 0xd0,
};
const NEGATIVE_INT = 0x30;
const SORTED_STRUCT = 0xd1;
const ANNOTATIONS = 0xe0;

/** Fractions of zero with an exponent above -1, which do not count (binary.md "0x6: timestamp"). */
const IGNORED_FRACTIONS = [[0x80], [0x80, 0x00], [0xc0], [0x81]];

function withLength(body: Bytes, style: Style): Bytes {
  return varUInt(body.length, style.padding("padded length")).concat(body);
}

function framed(typeCode: number, body: Bytes, style: Style): Bytes {
  const short = body.length < 14 && !style.wants("padded length") && !style.has("length field");
  return short ? [typeCode | body.length, ...body] : [typeCode | 14].concat(withLength(body, style));
}

/** For an empty int, decimal or symbol, binary.md speaks only of L being 0, never of a length field. */
function framedNumber(typeCode: number, body: Bytes, style: Style): Bytes {
  return body.length === 0 ? [typeCode] : framed(typeCode, body, style);
}

function nop(style: Style, twist: "NOP" | "trailing NOP"): Bytes {
  const filler = nopFiller(style, twist);
  return filler ? framed(TYPE_CODES.null, filler, style) : [];
}

function decimalBody({ negative, magnitude, exponent }: Decimal, style: Style): Bytes {
  const power = exponent === 0 && style.has("minus zero exponent") ? -0 : Number(exponent);
  const body = [
    ...varInt(power, style.padding("padded exponent")),
    ...signedInt(negative, magnitude, style.padding("padded integer")),
  ];
  return body.length === 1 && Object.is(power, 0) ? [] : body;
}

function timestampBody(value: Timestamp, style: Style): Bytes {
  const { year, month, day, hour, minute, second, fraction, offset, precision } = utcFields(value);
  const padding = (place: number): number =>
    style.hasAt("padded timestamp field", place) ? style.padding("padded timestamp field") : 0;
  const count = [1, 2, 3, 5, 6][PRECISIONS.indexOf(precision)];
  const fields = [year, month, day, hour, minute, second].slice(0, count);
  const body = [
    ...varInt(offset ?? -0, padding(0)),
    ...fields.flatMap((field, index) => varUInt(field, padding(index + 1))),
  ];
  if (fraction) return [...body, ...decimalBody(fraction, style)];
  return precision === "second"
    ? [...body, ...(style.pick("ignored fraction", IGNORED_FRACTIONS) ?? [])]
    : body;
}

/** Ion 1.0 binary (binary.md). */
export class Binary10Speller implements Speller {
  private readonly parts: Bytes[] = [];
  private table!: SymbolTable;

  versionMarker(): void {
    this.parts.push([0xe0, 1, 0, 0xea]);
  }

  write(expression: Expression, table: SymbolTable): void {
    this.table = table;
    this.parts.push(this.element(expression));
  }

  finish(style: Style): Uint8Array {
    return Uint8Array.from([...this.parts, nop(style, "trailing NOP")].flat());
  }

  private element(expression: Expression): Bytes {
    return nop(expression.style, "NOP").concat(this.value(expression));
  }

  private value(expression: Expression): Bytes {
    if (expression.kind === "call") throw new Error("Ion 1.0 has no e-expressions");
    const { annotations, style } = expression;
    const content = this.content(expression);
    if (annotations.length === 0) return content;
    const ids = annotations.flatMap((name) =>
      varUInt(this.table.idOf(name), style.padding("padded symbol ID")),
    );
    return framed(ANNOTATIONS, withLength(ids, style).concat(content), style);
  }

  private content(literal: Literal): Bytes {
    const { content, children, style } = literal;
    const code = TYPE_CODES[content.type];
    if (content.value === null)
      return [(content.type === "int" && style.has("negative null.int") ? NEGATIVE_INT : code) | 15];
    switch (content.type) {
      case "bool":
        return [code | Number(content.value)];
      case "int": {
        const negative = content.value < 0;
        const magnitude = uInt(negative ? -content.value : content.value, style.padding("padded integer"));
        return framedNumber(negative ? NEGATIVE_INT : code, magnitude, style);
      }
      case "float": {
        const bytes = floatBytes(content.value, false, style);
        return [code | bytes.length, ...bytes];
      }
      case "decimal":
        return framedNumber(code, decimalBody(content.value, style), style);
      case "timestamp":
        return framed(code, timestampBody(content.value, style), style);
      case "symbol":
        return framedNumber(
          code,
          uInt(this.table.idOf(content.value.text), style.padding("padded symbol ID")),
          style,
        );
      case "string":
        return framed(code, [...Buffer.from(content.value)], style);
      case "blob":
      case "clob":
        return framed(code, [...content.value], style);
      case "list":
      case "sexp":
        return framed(
          code,
          children.flatMap((child) => this.element(child)).concat(nop(style, "trailing NOP")),
          style,
        );
      case "struct":
        return this.struct(literal);
    }
  }

  private struct({ children, style }: Literal): Bytes {
    const fields = children.map((child) => ({ child, id: this.table.idOf(child.name) }));
    const field = ({ child, id }: (typeof fields)[number]): Bytes =>
      varUInt(id, child.style.padding("padded symbol ID")).concat(this.value(child));
    // "Increasing" may or may not allow a repeated name, so a sorted struct has none.
    const distinct = new Set(fields.map(({ id }) => id)).size === fields.length;
    if (fields.length > 0 && distinct && style.has("sorted struct")) {
      return [SORTED_STRUCT].concat(
        withLength(fields.sort((left, right) => left.id - right.id).flatMap(field), style),
      );
    }
    // The name before a NOP is ignored, even if it is out of range.
    const padding = (owner: Style, twist: "NOP" | "trailing NOP"): Bytes => {
      const id = owner.pick(twist, [0, 0, 0, 4, 99999]);
      if (id === undefined) return [];
      owner.note("in place of a field");
      return varUInt(id).concat(nop(owner, twist));
    };
    const body = fields.flatMap((entry) => padding(entry.child.style, "NOP").concat(field(entry)));
    return framed(TYPE_CODES.struct, body.concat(padding(style, "trailing NOP")), style);
  }
}
