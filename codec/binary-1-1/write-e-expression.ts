import type { ByteBuffer } from "../bytes/byte-buffer.js";
import type { LengthPatcher } from "../bytes/length-patcher.js";
import type { Primitive } from "../draft/index.js";
import { ARGUMENT, MACRO_12_BIT_BIAS, MACRO_20_BIT_BIAS, OP } from "../draft/opcodes.js";
import { fail } from "../errors/error.js";
import {
  arityFault,
  bitmapLength,
  isShape,
  type Macro,
  type MacroAddress,
  type Parameter,
  takesRest,
} from "../macros/macro.js";
import { taglessFault } from "../macros/tagless.js";
import type { Value } from "../model/value.js";
import type { Element } from "../raw/element.js";
import type { ArgumentWriter } from "../raw/raw-writer.js";
import { writeFixed, writeFlex, writeFlexSym, writeFloat } from "./write-primitives.js";

/** binary/e_expressions.md "Encoding Expressions". */
export function writeMacroAddress(out: ByteBuffer, { address, isSystem }: MacroAddress): void {
  if (isSystem) {
    out.byte(OP.systemMacro);
    out.byte(address);
  } else if (address < MACRO_12_BIT_BIAS) out.byte(address);
  else if (address < MACRO_20_BIT_BIAS) {
    out.byte(OP.macro12Bit + ((address - MACRO_12_BIT_BIAS) >> 8));
    writeFixed(out, address - MACRO_12_BIT_BIAS, 1);
  } else if (address < MACRO_20_BIT_BIAS + 2 ** 20) {
    out.byte(OP.macro20Bit + ((address - MACRO_20_BIT_BIAS) >> 16));
    writeFixed(out, address - MACRO_20_BIT_BIAS, 2);
  } else {
    out.byte(OP.macroFlex);
    writeFlex(out, address, false);
  }
}

/** The expressions for each parameter. It fails for whatever binary has no way to say. */
export function distributeArguments(macro: Macro, args: readonly Element[]): (readonly Element[])[] {
  const fault = arityFault(macro, args.length);
  if (fault !== undefined) fail("unwritable", fault);
  return macro.parameters.map((parameter, index) => {
    const given = takesRest(macro, index) ? args.slice(index) : args.slice(index, index + 1);
    const only = given.length === 1 ? given[0] : undefined;
    const expressions = only?.type === "group" && only.annotations.length === 0 ? only.value : given;
    const isLiteralOnly = macro.takesLiterals === true;
    if (
      parameter.cardinality === "!" &&
      (expressions.length !== 1 || (isLiteralOnly && expressions !== given))
    ) {
      fail("unwritable", `in binary the parameter ${parameter.name} takes one expression, never a group`);
    }
    return expressions;
  });
}

/** Writes an e-expression's bitmap and arguments (binary/e_expressions.md "E-expression argument encoding"). */
export class BinaryArgumentWriter {
  constructor(
    private readonly out: ByteBuffer,
    private readonly patcher: LengthPatcher,
    private readonly caller: ArgumentWriter,
  ) {}

  write(macro: Macro, args: readonly Element[]): void {
    const { out } = this;
    const distributed = distributeArguments(macro, args);
    const bitmapStart = out.length;
    writeFixed(out, 0, bitmapLength(macro.parameters));
    let variadicCount = 0;
    macro.parameters.forEach((parameter, index) => {
      const expressions = distributed[index]!;
      const form = Math.min(expressions.length, ARGUMENT.group);
      if (parameter.cardinality !== "!") {
        out.bytes[bitmapStart + (variadicCount >> 2)]! |= form << ((variadicCount & 3) * 2);
        variadicCount++;
      }
      if (form === ARGUMENT.group) this.patcher.open();
      for (const expression of expressions) this.expression(parameter, expression);
      if (form === ARGUMENT.group) this.patcher.close(0);
    });
  }

  private expression({ name, encoding }: Parameter, element: Element): void {
    if (encoding === undefined) return this.caller.write(element);
    if (isShape(encoding)) {
      if (element.type !== "sexp" || element.value === null || element.annotations.length > 0) {
        fail("unwritable", `the macro-shaped parameter ${name} takes its arguments in plain parentheses`);
      }
      return this.write(encoding, element.value);
    }
    const fault = taglessFault(encoding, element as Value);
    if (fault !== undefined) fail("unwritable", fault);
    this.tagless(encoding, element as Value);
  }

  private tagless(primitive: Primitive, value: Value): void {
    const { out } = this;
    if (value.type === "symbol") writeFlexSym(out, this.caller.encodeSymbol(value));
    else if (value.type === "string")
      out.sizedText(value.value!, (_, length) => writeFlex(out, length, false));
    else if (value.type === "float" && primitive.type === "float")
      writeFloat(out, value.value!, primitive.width);
    else if (value.type === "int" && primitive.type === "int") {
      if (primitive.width === "flex") writeFlex(out, value.value!, primitive.signed);
      else writeFixed(out, value.value!, primitive.width);
    }
  }
}
