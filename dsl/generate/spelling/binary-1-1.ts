import type { IonType } from "../../../codec/index.js";
import type { Name } from "../plans/plan.js";
import { decimalBytes, framed, timestampBytes, withLength } from "./binary-1-1-scalars.js";
import {
  type Bytes,
  fixedInt,
  flexInt,
  flexUInt,
  floatBytes,
  littleEndian,
  nopFiller,
} from "./binary-fields.js";
import { type Call, type Expression, type Literal, MACROS } from "./expressions.js";
import type { Speller } from "./spell.js";
import type { Style } from "./style.js";
import { symbolForm, type SymbolTable, systemIndex } from "./symbol-table.js";

const TYPED_NULLS: readonly IonType[] = [
  "bool",
  "int",
  "float",
  "decimal",
  "timestamp",
  "string",
  "symbol",
  "blob",
  "clob",
  "list",
  "sexp",
  "struct",
];
const FLOAT_SIZES = [0, 2, 4, 8];
const END = 0xf0;
/** Zero as a FlexUInt or FlexInt: it switches a struct to FlexSyms, escapes a FlexSym, and opens a delimited group. */
const ZERO = 0x01;

function nop(style: Style, twist: "NOP" | "trailing NOP"): Bytes {
  const filler = nopFiller(style, twist);
  if (!filler) return [];
  return filler.length === 0 && !style.has("length field") ? [0xec] : [0xed, ...withLength(filler, style)];
}

function isAddress(name: Name, style: Style): boolean {
  return name === undefined || symbolForm("1.1 binary", name, style) === "address";
}

/** Ion 1.1 binary (the book's binary chapters, and docs/ion-1-1.md). */
export class Binary11Speller implements Speller {
  private readonly parts: Bytes[] = [];
  private table!: SymbolTable;

  versionMarker(): void {
    this.parts.push([0xe0, 1, 1, 0xea]);
  }

  write(expression: Expression, table: SymbolTable): void {
    this.table = table;
    this.parts.push(this.element(expression));
  }

  finish(style: Style): Uint8Array {
    return Uint8Array.from([...this.parts, nop(style, "trailing NOP")].flat());
  }

  private element(expression: Expression): Bytes {
    return nop(expression.style, "NOP").concat(this.expression(expression));
  }

  private expression(expression: Expression): Bytes {
    return expression.kind === "call"
      ? this.call(expression, false)
      : this.annotations(expression).concat(this.content(expression));
  }

  private content(literal: Literal): Bytes {
    const { content, children, style } = literal;
    if (content.value === null)
      return content.type === "null" ? [0xea] : [0xeb, TYPED_NULLS.indexOf(content.type)];
    switch (content.type) {
      case "bool":
        return [content.value ? 0x6e : 0x6f];
      case "int":
        return framed(0x60, 0xf6, fixedInt(content.value, style.padding("padded integer")), style, 8);
      case "float": {
        const bytes = floatBytes(content.value, true, style).reverse();
        return [0x6a + FLOAT_SIZES.indexOf(bytes.length), ...bytes];
      }
      case "decimal":
        return decimalBytes(content.value, style);
      case "timestamp":
        return timestampBytes(content.value, style);
      case "symbol":
        return this.symbol(content.value.text, style);
      case "string":
        return framed(0x90, 0xf9, [...Buffer.from(content.value)], style);
      case "blob":
      case "clob":
        return [content.type === "blob" ? 0xfe : 0xff].concat(withLength([...content.value], style));
      case "list":
      case "sexp": {
        const body = children.flatMap((child) => this.element(child)).concat(nop(style, "trailing NOP"));
        const [short, long, delimited] = content.type === "list" ? [0xb0, 0xfb, 0xf1] : [0xc0, 0xfc, 0xf2];
        return style.has("delimited") ? [delimited, ...body, END] : framed(short, long, body, style);
      }
      case "struct":
        return this.struct(literal);
    }
  }

  private symbol(name: Name, style: Style): Bytes {
    if (name === undefined || isAddress(name, style)) {
      const id = this.table.idOf(name);
      return id < 256 ? [0xe1, id] : [0xe2, ...littleEndian(id - 256, 2)];
    }
    if (symbolForm("1.1 binary", name, style) === "system") return [0xee, systemIndex(name)];
    return framed(0xa0, 0xfa, [...Buffer.from(name)], style);
  }

  private address(name: Name, style: Style): Bytes {
    return flexUInt(this.table.idOf(name), style.padding("padded symbol ID"));
  }

  private flexSym(name: Name, style: Style): Bytes {
    if (name === undefined) return [ZERO, 0x60];
    const form = symbolForm("1.1 binary", name, style);
    if (form === "address") return flexInt(this.table.idOf(name), style.padding("padded symbol ID"));
    if (form === "system" || name === "") return [ZERO, 0x60 + systemIndex(name)];
    return flexInt(-Buffer.byteLength(name), style.padding("padded length")).concat([...Buffer.from(name)]);
  }

  private annotations({ annotations, style }: Literal): Bytes {
    if (annotations.length === 0) return [];
    const addresses = annotations.every((name) => isAddress(name, style)) && !style.has("FlexSym");
    const body = annotations.flatMap((name) =>
      addresses ? this.address(name, style) : this.flexSym(name, style),
    );
    const first = addresses ? 0xe4 : 0xe7;
    if (annotations.length <= 2 && !style.has("length field"))
      return [first + annotations.length - 1, ...body];
    return [first + 2, ...withLength(body, style)];
  }

  private struct({ children, style }: Literal): Bytes {
    const delimited = style.has("delimited");
    const parts: Bytes[] = [];
    let flexSyms = delimited;
    const switchToFlexSyms = (): void => {
      if (!flexSyms) parts.push([ZERO]);
      flexSyms = true;
    };
    const fieldName = (name: Name, owner: Style): void => {
      if (!flexSyms && (name === undefined || !isAddress(name, owner) || owner.has("FlexSym")))
        switchToFlexSyms();
      parts.push(flexSyms ? this.flexSym(name, owner) : this.address(name, owner));
    };
    const padding = (name: Name, owner: Style, twist: "NOP" | "trailing NOP"): void => {
      if (!owner.wants(twist)) return;
      owner.note("in place of a field");
      fieldName(name, owner);
      parts.push(nop(owner, twist));
    };
    for (const child of children) {
      if (child.kind === "call" && child.asFields) {
        switchToFlexSyms();
        parts.push([ZERO], this.call(child, true));
      } else {
        padding(child.name, child.style, "NOP");
        fieldName(child.name, child.style);
        parts.push(this.expression(child));
      }
    }
    padding(undefined, style, "trailing NOP");
    return delimited ? [0xf3, ...parts.flat(), ZERO, END] : framed(0xd0, 0xfd, parts.flat(), style);
  }

  /** The argument encoding bitmap, if any parameter is variadic, and the arguments. */
  private argumentsOf({ macro, arguments: args, style }: Call): Bytes {
    const presence: number[] = [];
    const body = args.flatMap((expressions, index) => {
      const bytes = expressions.flatMap((expression) => this.expression(expression));
      if (!MACROS[macro].variadic[index]) return bytes;
      const group = expressions.length > 1 || style.has("argument group");
      presence.push(group ? 0b10 : expressions.length);
      if (!group) return bytes;
      return bytes.length === 0 || style.has("delimited") ? [ZERO, ...bytes, END] : withLength(bytes, style);
    });
    const bitmap = presence.reduce((bits, entry, index) => bits | (entry << (2 * index)), 0);
    return presence.length > 0 ? [bitmap].concat(body) : body;
  }

  private call(call: Call, asFields: boolean): Bytes {
    const { address } = MACROS[call.macro];
    const body = this.argumentsOf(call);
    // The draft does not settle `F4` in place of a field name.
    const opcodes = [address, 0xf5, asFields ? address : 0xf4];
    const opcode = this.table.reachesSystem ? call.style.pick("macro address", opcodes) : undefined;
    if (opcode === undefined) return [0xef, address, ...body];
    if (opcode === address) return [address, ...body];
    return [opcode].concat(flexUInt(address), opcode === 0xf5 ? withLength(body, call.style) : body);
  }
}
