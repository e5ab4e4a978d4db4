import type { SymbolToken } from "../model/symbol-token.js";
import { type ContainerType, type Field, type IonType, isContainerType, type Value } from "../model/value.js";
import type { RawReader } from "../raw/raw-reader.js";
import { misplacedGroup } from "./e-expression.js";
import { Expansion, type ExpansionHost } from "./expansion.js";
import { readScalar } from "./read-scalar.js";
import { loadedValue, sharedValue } from "./shared-values.js";

interface OpenContainer {
  readonly type: ContainerType;
  readonly name: SymbolToken | undefined;
  readonly annotations: readonly SymbolToken[];
  /** Where its children begin among the items. */
  readonly first: number;
  readonly place: Place | undefined;
  readonly outer: OpenContainer | undefined;
}

interface Place {
  readonly line: number;
  readonly column: number;
  readonly start: number;
}

/** Where the current item of a text reader begins. */
export function placeOf(raw: RawReader): Place {
  const { line = 1, column = 1, offset } = raw.positionAt(raw.start);
  return { line, column, start: offset };
}

/** For a value that the reader has just reached the end of. */
export function withSpan(
  { type, annotations, value }: Value,
  { line, column, start }: Place,
  raw: RawReader,
): Value {
  return {
    type,
    annotations,
    value,
    span: { line, column, start, end: raw.input.origin.offset + raw.pos },
  } as Value;
}

/** Loads the container that `raw` is on. It keeps its own stack, so that only the depth limit bounds it. */
export function loadContainer(
  raw: RawReader,
  type: ContainerType,
  annotations: readonly SymbolToken[],
  host: ExpansionHost,
  spans: boolean,
): Value {
  const { symbols } = host.context;
  // The children of all open containers share one array; each container then gets a slice of just its size.
  const items: (Value | Field)[] = [];
  let count = 0;
  let open: OpenContainer = {
    type,
    name: undefined,
    annotations,
    first: 0,
    place: spans ? placeOf(raw) : undefined,
    outer: undefined,
  };
  raw.stepIn();
  for (;;) {
    const item = raw.next();
    let name: SymbolToken | undefined;
    let value: Value;
    if (item === "end") {
      raw.stepOut();
      value = loadedValue(open.type, items.slice(open.first, count) as Value[] | Field[], open.annotations);
      if (open.place !== undefined) value = withSpan(value, open.place, raw);
      if (open.outer === undefined) return value;
      name = open.name;
      count = open.first;
      open = open.outer;
    } else if (item === "eexp") {
      const expansion = new Expansion(raw, host, open.type === "struct");
      for (let made = expansion.next(); made !== undefined; made = expansion.next()) {
        items[count++] = expansion.name === undefined ? made : { name: expansion.name, value: made };
      }
      continue;
    } else {
      if (item === "group") misplacedGroup(raw);
      name = raw.fieldName === undefined ? undefined : symbols.resolve(raw.fieldName);
      const own = symbols.resolveAll(raw.annotations);
      const place = spans ? placeOf(raw) : undefined;
      if (isContainerType(item) && !raw.isNull) {
        open = { type: item, name, annotations: own, first: count, place, outer: open };
        raw.stepIn();
        continue;
      }
      const content = readScalar(raw, item as IonType, symbols);
      value =
        own.length === 0 ? sharedValue(item as IonType, content) : loadedValue(item as IonType, content, own);
      if (place !== undefined) value = withSpan(value, place, raw);
    }
    items[count++] = name === undefined ? value : { name, value };
  }
}
