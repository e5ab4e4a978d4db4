import { EncodingContext } from "../context/encoding-context.js";
import type { Macro, MacroReference } from "../macros/macro.js";

/** Remembers how the last macro was referred to, which a raw reader has no other reason to keep. */
export class ListingContext extends EncodingContext {
  lastReference: MacroReference = { module: undefined, name: 0 };

  override resolveMacro(reference: MacroReference): Macro {
    this.lastReference = reference;
    return super.resolveMacro(reference);
  }
}
