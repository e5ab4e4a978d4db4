// An adapter for a tiny part of Ion text: ints with spaces between. Certain words in a document make it
// misbehave, and its arguments name faults that it has throughout. Anything else is rejected.
import { spawn } from "node:child_process";
import { appendFileSync, existsSync, writeFileSync, writeSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

const { PIDS, MARKER } = process.env;
const has = (fault) => process.argv.includes(fault);
const record = (pid) => PIDS && appendFileSync(PIDS, `${pid}\n`);
const print = (text) => new Promise((resolve) => process.stdout.write(text, resolve));
const log = (text) => new Promise((resolve) => process.stderr.write(text, resolve));
const send = (reply) => print(`${JSON.stringify(reply)}\n`);
const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);

function die(message) {
  writeSync(2, `${message}\n`);
  process.exit(3);
}

const BEFORE_REPLY = {
  crash: () => die("it all went wrong"),
  segfault: () => process.kill(process.pid, "SIGSEGV"),
  quit: () => process.exit(0),
  hang: async () => {
    await log("stuck\n");
    if (MARKER) writeFileSync(MARKER, "");
    block();
  },
  slow: () => sleep(300),
  rubbish: () => print("Segmentation fault?\n"),
  half: () => print('{"id":').then(() => process.exit(0)),
  flood: async () => {
    for (;;) await print("x".repeat(65536));
  },
  blanks: async () => {
    for (;;) await print("\n".repeat(65536));
  },
  noise: () => log("noise\n".repeat(50_000)),
};

const AFTER_REPLY = {
  crash_after: () => die("a late crash"),
  rubbish_after: () => print("and another thing\n"),
  repeat_after: (reply) => send(reply),
  hang_after: block,
};

async function answer(words) {
  if (has("always-rejects")) return { rejected: "no" };
  if (has("always-empty")) return { values: [] };
  if (words.includes("malformed")) return { values: [{ type: "int", value: 1 }] };
  if (words.includes("panic")) {
    await log(`panicked at ${words.join(" ")}\n`);
    return { error: "caught a panic" };
  }
  if (words.includes("pid")) return { values: [{ type: "int", value: String(process.pid) }] };
  const data = words.filter((word) => !(word in BEFORE_REPLY || word in AFTER_REPLY));
  const bad = data.find((word) => !/^\d+$/.test(word));
  return bad ? { rejected: `not an int: ${bad}` } : { values: data.map((value) => ({ type: "int", value })) };
}

record(process.pid);
if (has("will-not-start")) die("no licence for this");
if (has("starts-once")) {
  if (existsSync(MARKER)) die("already started");
  writeFileSync(MARKER, "");
}
if (has("slow-start")) await sleep(1500);
if (has("grandchild")) record(spawn("sleep", ["600"], { stdio: "inherit" }).pid);
if (has("never-greets")) await BEFORE_REPLY.hang();
if (has("stubborn")) {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
  setInterval(() => {}, 1000);
}

const capabilities = { encodings: ["text"], ...(has("misspelt") && { ionversions: ["1.0"] }) };
let served = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, document } = JSON.parse(line);
  if (op === "hello") {
    await send({ protocol: 1, name: "scripted", version: "1.0.0", capabilities });
    continue;
  }
  if (has("mute")) continue;
  if (has("wears-out") && ++served > 10) die("worn out");
  const words = (atob(document).match(/\S+/g) ?? []).filter((word) => word !== "$ion_1_0");
  for (const word of words) await BEFORE_REPLY[word]?.();
  const reply = { id, ...(await answer(words)) };
  await send(reply);
  for (const word of words) await AFTER_REPLY[word]?.(reply);
}
if (has("slow-exit")) await sleep(1500);
if (has("leaks")) die("LeakSanitizer: detected memory leaks");
