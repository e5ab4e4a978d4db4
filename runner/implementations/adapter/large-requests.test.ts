import { expect, it, onTestFinished } from "vitest";
import { Catalog } from "../../../codec/index.js";
import { connectCommand } from "../command/connect-command.js";
import type { ProcessOptions } from "../process/options.js";
import { scripted } from "../testing/processes.js";
import { connectAdapter } from "./connect-adapter.js";

async function start(options: ProcessOptions, connect = connectAdapter(scripted(), { jobs: 1, ...options })) {
  const implementation = await connect(new Catalog());
  onTestFinished(() => implementation.close!());
  return async (text: string) => implementation.read(Buffer.from(text));
}

const PADDING = " ".repeat(2 ** 22);

it("a large request has longer to be answered, and a small one after it does not", async () => {
  const read = await start({ timeout: 1000 });
  const slow = "slow ".repeat(5);
  expect(await read(`1 ${slow}${PADDING}`)).toMatchObject({ status: "ok" });
  expect(await read("1 hang")).toMatchObject({
    cause: "timed-out",
    message: expect.stringContaining("1000 ms"),
  });
});

it("a large document may have a larger reply, or output", async () => {
  const limits = { maxReplyBytes: 1000, maxReplyDigits: 10 };
  for (const read of [await start(limits), await start({}, connectCommand("cat", limits))]) {
    expect(await read(`${"1 ".repeat(40_000)} ${"9".repeat(20)}`)).toMatchObject({ status: "ok" });
    expect(await read("1 ".repeat(1000))).toMatchObject({ cause: "bad-reply" });
  }
});

it("large requests are not sent together", async () => {
  const sent: number[] = [];
  const trace = {
    begin: () => (mark: string, text: string) => mark === ">" && sent.push(text.split("\n").length),
  };
  const read = await start({ trace } as unknown as ProcessOptions);
  await Promise.all(["1", "2", `3${PADDING}`, `4${PADDING}`].map(read));
  expect(sent).toEqual([1, 2, 1, 1]);
});
