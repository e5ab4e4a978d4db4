import { decimal, ion, type Timestamp, timestamp, type Value } from "../../codec/index.js";
import { Random, times } from "../../fuzz/random.js";

const SEED = 20250601;
const WORDS = "request cache upstream served retry timeout user session index shard queue write".split(" ");
const PHRASES = ["Γειά σου κόσμε", "你好，世界", "Привет, мир", "naïve café", "こんにちは", "🙂🚀", "مرحبا"];

/** Only what JSON has too: 20,000 of them are 3.1 MB of text. */
function logRecord(random: Random, index: number): Value {
  const words = (count: number): string[] => times(count, () => random.pick(WORDS));
  return ion.struct(
    ["id", ion.int(index)],
    ["time", ion.int(1_700_000_000_000 + index * 1000 + random.below(1000))],
    ["level", ion.string(random.pick(["debug", "info", "warn", "error"]))],
    ["message", ion.string(words(random.between(3, 6)).join(" "))],
    ["ok", ion.bool(random.chance(0.9))],
    ["ms", ion.float(random.below(100_000) / 100)],
    ["tags", ion.list(...words(random.between(1, 3)).map(ion.string))],
    ["user", ion.struct(["id", ion.int(random.below(1e5))], ["name", ion.string(`u${random.below(1e4)}`)])],
  );
}

function numberRow(random: Random): Value {
  return ion.list(
    ...times(8, () => ion.int(random.between(-1000, 1000))),
    ...times(4, () => ion.int(random.between(-(2 ** 31), 2 ** 31) * random.between(1, 1000))),
    ...times(4, () => ion.float(random.between(-1e6, 1e6) / 1000)),
    ...times(3, () => ion.float((random.fraction() - 0.5) * 10 ** random.between(-9, 9))),
    ion.int(BigInt(random.below(2 ** 32)) ** 2n + 2n ** 60n),
  );
}

function instant(random: Random): Timestamp {
  return timestamp({
    year: random.between(1990, 2040),
    month: random.between(1, 12),
    day: random.between(1, 28),
    hour: random.below(24),
    minute: random.below(60),
    second: random.below(60),
    fraction: random.chance(0.7) ? decimal(random.below(1000), -3) : undefined,
    offset: random.pick([0, 0, 60, -480, 330]),
  });
}

function trade(random: Random): Value {
  const amount = (places: number): Value => ion.decimal(decimal(random.between(-1e7, 1e8), -places));
  return ion.struct(
    ["placed", ion.timestamp(instant(random))],
    ["settled", ion.timestamp(instant(random))],
    ["price", amount(4)],
    ["fee", amount(2)],
    ["fills", ion.list(...times(3, () => amount(3)))],
  );
}

function paragraph(random: Random): Value {
  return ion.string(times(random.between(40, 160), () => random.pick(PHRASES)).join(" "));
}

function tower(random: Random): Value {
  let value = ion.int(random.below(100));
  for (let depth = 0; depth < 100; depth++) {
    const label = ion.int(random.below(100));
    value = depth % 2 === 0 ? ion.list(label, value) : ion.struct(["id", label], ["child", value]);
  }
  return value;
}

export interface DataSet {
  readonly name: string;
  /** @param scale How many times the usual number of values. */
  values(scale?: number): Value[];
}

function dataSet(name: string, count: number, make: (random: Random, index: number) => Value): DataSet {
  return {
    name,
    values(scale = 1) {
      const random = new Random(SEED);
      return times(count * scale, (index) => make(random, index));
    },
  };
}

export const LOG_RECORDS = dataSet("log records", 20_000, logRecord);

export const DATA_SETS: readonly DataSet[] = [
  LOG_RECORDS,
  dataSet("numbers", 8000, numberRow),
  dataSet("timestamps and decimals", 10_000, trade),
  dataSet("long non-ASCII strings", 1500, paragraph),
  dataSet("deep nesting", 600, tower),
];
