import ionJs from "ion-js";

export type IonJsValue = ionJs.dom.Value;

export function ionJsLoad(document: Uint8Array | string): IonJsValue[] {
  return ionJs.loadAll(document);
}

export function ionJsWrite(values: readonly IonJsValue[], isBinary: boolean): Uint8Array {
  const writer = isBinary ? ionJs.makeBinaryWriter() : ionJs.makeTextWriter();
  for (const value of values) value.writeTo(writer);
  writer.close();
  return writer.getBytes();
}

/** Reads every name and scalar with the cursor. Gives the count of values plus the length of all text. */
export function ionJsScan(document: Uint8Array | string): number {
  const reader = ionJs.makeReader(document);
  let tally = 0;
  for (;;) {
    const type = reader.next();
    if (type === null) {
      if (reader.depth() === 0) return tally;
      reader.stepOut();
      continue;
    }
    tally += 1 + (reader.fieldName()?.length ?? 0);
    if (type.isContainer) reader.stepIn();
    else if (type === ionJs.IonTypes.STRING) tally += reader.stringValue()!.length;
    else reader.value();
  }
}
