// npm run fuzz -- [--seed N] [--count N] [--from N] [TARGET...]
import { isUtf8 } from "node:buffer";
import { parseArgs } from "node:util";
import type { Find, Plan } from "./campaign.js";
import { supervise } from "./supervise.js";
import { TARGETS } from "./targets/index.js";

const NAMES = TARGETS.map(({ name }) => name);

function readArguments(): { plan: Plan; names: string[] } {
  const { values, positionals } = parseArgs({
    options: { seed: { type: "string" }, count: { type: "string" }, from: { type: "string" } },
    allowPositionals: true,
  });
  const number = (flag: keyof Plan, fallback: number): number => {
    const word = values[flag] ?? String(fallback);
    if (!/^\d{1,9}$/.test(word)) throw new Error(`--${flag} must be a whole number below a billion`);
    return Number(word);
  };
  const unknown = positionals.find((name) => !NAMES.includes(name));
  if (unknown !== undefined)
    throw new Error(`there is no target ${unknown}; choose from ${NAMES.join(", ")}`);
  return {
    plan: { seed: number("seed", Date.now() % 1e9), from: number("from", 0), count: number("count", 20_000) },
    names: positionals.length > 0 ? positionals : NAMES,
  };
}

function showFind(name: string, seed: number, { index, error, input }: Find): void {
  const bytes = Buffer.from(input);
  console.log(`\n${error}`);
  if (bytes.length > 0)
    console.log(`input: ${isUtf8(bytes) ? JSON.stringify(bytes.toString()) : bytes.toString("hex")}`);
  console.log(`replay: npm run fuzz -- --seed ${seed} --from ${index} --count 1 ${name}\n`);
}

let request: ReturnType<typeof readArguments>;
try {
  request = readArguments();
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exit(2);
}

const { plan, names } = request;
let total = 0;
console.log(`seed ${plan.seed}`);
for (const name of names) {
  const { tried, accepted, finds } = await supervise(name, plan);
  total += tried;
  console.log(`${name.padEnd(12)} ${tried} inputs, ${accepted} accepted, ${finds.length} finds`);
  for (const find of finds) showFind(name, plan.seed, find);
  if (finds.length > 0) process.exitCode = 1;
}
console.log(`${total} inputs in all`);
