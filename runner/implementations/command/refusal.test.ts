import { describe, expect, it, onTestFinished } from "vitest";
import { Catalog } from "../../../codec/index.js";
import type { Launch } from "../process/launch.js";
import { type CommandOptions, connectCommand } from "./connect-command.js";

async function start(command: string | Launch, options: CommandOptions = {}) {
  const implementation = await connectCommand(command, { warn() {}, ...options })(new Catalog());
  onTestFinished(() => implementation.close?.());
  return implementation;
}

const PANIC = `echo "thread 'main' panicked at src/main.rs:2:5:" >&2`;

describe("a command that does not exit with 0", () => {
  it.each<[string, number[] | undefined, string]>([
    [`${PANIC}; exit 101`, undefined, "error"],
    [`${PANIC}; seq 5000 >&2; exit 101`, undefined, "error"],
    ["echo 'goroutine 1 [running]:' >&2; exit 2", undefined, "error"],
    ["echo '==7==ERROR: AddressSanitizer: heap-buffer-overflow' >&2; exit 1", [1], "error"],
    ["echo 'unexpected text: panicked at' >&2; exit 1", undefined, "rejected"],
    ["exit 101", undefined, "rejected"],
    ["exit 3", [1, 3], "rejected"],
    ["exit 2", [1, 3], "error"],
  ])("`%s`, with the rejection statuses %j, is %s", async (command, rejectionStatuses, status) => {
    const implementation = await start(command, { rejectionStatuses });
    expect(await implementation.read(Buffer.from("1"))).toMatchObject({ status });
  });
});

it("a command may be a program with arguments, and have a name", async () => {
  const implementation = await start({ file: "cat", args: ["{}"] }, { name: "kitten", version: "2" });
  expect(implementation).toMatchObject({ name: "kitten", version: "2" });
  expect(await implementation.read(Buffer.from("7"))).toMatchObject({ values: [{ value: 7 }] });
});
