import { setImmediate as nextTurn } from "node:timers/promises";
import { forEachValue } from "../../codec/index.js";
import type { Entry } from "../suite/derived/derived-case.js";
import { isLarge } from "../suite/derived/large-cases.js";
import { specimensOf } from "../suite/derived/own-values.js";

/** Enough to keep the pipelines of several processes full. */
const ENTRIES_IN_FLIGHT = 128;
/** Of large documents. Each is held several times over: as bytes, base64, JSON and values. */
const BYTES_IN_FLIGHT = 4 << 20;
const BYTES_PER_VALUE = 60;
/** An implementation in this process never waits, so without a pause Ctrl-C would go unheard. */
const MILLISECONDS_PER_TURN = 50;

function weightOf({ base }: Entry): number {
  if (!isLarge(base)) return 0;
  const specimen = specimensOf(base.subject)[0]!;
  let weight = specimen.bytes.length;
  forEachValue(specimen.reading().values, () => (weight += BYTES_PER_VALUE));
  return weight;
}

/** Gives the event loop a turn when it has not had one for a while. Whoever asks meanwhile waits for the same turn. */
export function pacer(): () => Promise<void> | undefined {
  let turnEnd = performance.now() + MILLISECONDS_PER_TURN;
  let pause: Promise<void> | undefined;
  return () => {
    if (pause || performance.now() < turnEnd) return pause;
    return (pause = nextTurn().then(() => {
      pause = undefined;
      turnEnd = performance.now() + MILLISECONDS_PER_TURN;
    }));
  };
}

/** Starts the work on each entry in order, within bounds on memory. It ends at once on `signal`, or on an error. */
export async function schedule(
  entries: readonly Entry[],
  work: (entry: Entry) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  let [running, weight] = [0, 0];
  let failure: { error: unknown } | undefined;
  let wake = (): void => {};
  const onAbort = (): void => wake();
  const until = async (isReady: () => boolean): Promise<boolean> => {
    while (!signal.aborted && !failure && !isReady()) await new Promise<void>((resolve) => (wake = resolve));
    if (failure && !signal.aborted) throw failure.error;
    return !signal.aborted;
  };
  signal.addEventListener("abort", onAbort);
  try {
    for (const entry of entries) {
      if (!(await until(() => running < ENTRIES_IN_FLIGHT && weight < BYTES_IN_FLIGHT))) return;
      const own = weightOf(entry);
      [running, weight] = [running + 1, weight + own];
      void work(entry)
        .catch((error: unknown) => (failure ??= { error }))
        .then(() => {
          [running, weight] = [running - 1, weight - own];
          wake();
        });
    }
    await until(() => running === 0);
  } finally {
    signal.removeEventListener("abort", onAbort);
  }
}
