import { type IonType, makeValue, textToken, type Value } from "../../../codec/index.js";

const MARK = [textToken("passed over")];

/** What a walk reports for a value that it does not read: the type alone. */
export function passedOver(type: IonType): Value {
  return makeValue(type, null, MARK);
}
