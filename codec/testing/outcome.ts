import {
  type ChunkSource,
  IonError,
  load,
  loadChunks,
  openReader,
  type ReadOptions,
  type SymbolToken,
  toText,
  type Value,
} from "../index.js";

/** The IonError that an action raises. Any other end fails the test. */
export function errorOf(action: () => unknown): IonError {
  try {
    action();
  } catch (error) {
    if (error instanceof IonError) return error;
    throw error;
  }
  throw new Error("expected an IonError, but nothing was thrown");
}

export const codeOf = (action: () => unknown) => errorOf(action).code;

/** A document's values as compact text. */
export function show(input: Uint8Array | string, options?: ReadOptions): string {
  return load(input, options)
    .map((value) => toText(value))
    .join(" ");
}

function plainToken({ text, source }: SymbolToken) {
  return text ?? (source ? { table: source.table, position: source.position } : { unknown: true });
}

/** A value without symbol IDs, for comparing with no help from the codec's own equivalence. */
export function plain({ type, annotations, value }: Value): unknown {
  const self = { type, value } as Value;
  let content: unknown = value;
  if (self.value === null) content = null;
  else if (self.type === "symbol") content = plainToken(self.value);
  else if (self.type === "list" || self.type === "sexp") content = self.value.map(plain);
  else if (self.type === "blob" || self.type === "clob") content = Buffer.from(self.value).toString("hex");
  else if (self.type === "struct")
    content = self.value.map((field) => [plainToken(field.name), plain(field.value)]);
  return [annotations.map(plainToken), type, content];
}

export interface Outcome {
  values: Value[];
  error?: Pick<IonError, "code" | "message" | "position">;
}

function failed(values: Value[], error: unknown): Outcome {
  if (!(error instanceof IonError)) throw error;
  return { values, error: { code: error.code, message: error.message, position: error.position } };
}

/** The values up to the end or the first fault. */
export function readWhole(input: Uint8Array | string, options?: ReadOptions): Outcome {
  const values: Value[] = [];
  try {
    const reader = openReader(input, options);
    while (reader.next()) values.push(reader.value());
    return { values };
  } catch (error) {
    return failed(values, error);
  }
}

export async function readInChunks(source: ChunkSource, options?: ReadOptions): Promise<Outcome> {
  const values: Value[] = [];
  try {
    for await (const value of loadChunks(source, options)) values.push(value);
    return { values };
  } catch (error) {
    return failed(values, error);
  }
}
