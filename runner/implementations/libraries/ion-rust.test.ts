import { describe, expect, it } from "vitest";
import { UsageError } from "../../system/usage-error.js";
import { prepareLibrary } from "./index.js";
import { adapterFeatures, parseCrate } from "./ion-rust.js";
import { base64, converse, mayInstall } from "./testing/launch.js";

describe("the release of ion-rs", () => {
  it.each([
    ["ion-rs v1.0.1 default,experimental,experimental-ion-1-1", "1.0.1", ["ion-1-1"]],
    ["ion-rs v1.1.0 default,experimental", "1.1.0", ["writer-reuse"]],
    ["ion-rs v2.0.0-rc.1 (/a b/ion-rust) default", "2.0.0-rc.1", ["writer-reuse"]],
  ])("decides what the adapter offers: %s", (line, version, features) => {
    const crate = parseCrate(`ion-rust-adapter v0.1.0 (/cache) \ncap v0.1.2 \n${line}\n`);
    expect([crate.version, adapterFeatures(crate)]).toEqual([version, features]);
  });

  it("must be among the dependencies", () => {
    expect(() => parseCrate("cap v0.1.2 \n")).toThrow(UsageError);
  });
});

describe.runIf(mayInstall("ion-rust"))("the adapter of ion-rs", { timeout: 600_000 }, () => {
  const ask = async (request) => converse(await prepareLibrary("ion-rust"), [request]).replies[0];
  const int = (value) => ({ type: "int", value });

  it.each([
    ["1.0", "e00100ea2107"],
    ["1.1", "e00101ea6107"],
  ])("rewrites with the writer for Ion %s", async (ionVersion, hex) => {
    const { document } = await ask({ op: "rewrite", document: base64("7"), encoding: "binary", ionVersion });
    expect(Buffer.from(document, "base64").toString("hex")).toBe(hex);
  });

  it("does not read a value that a walk passes over", async () => {
    const request = { op: "read", reader: "chain", document: base64("$99 7"), chunks: [1] };
    expect(await ask({ ...request, walk: "sr" })).toMatchObject({ values: [{ type: "symbol" }, int("7")] });
    expect(await ask({ ...request, walk: "r" })).toHaveProperty("rejected");
  });

  it("takes a request that is 1,000 levels deep", async () => {
    let value: object = int("7");
    for (let depth = 0; depth < 1000; depth++) value = { type: "list", value: [value] };
    const { document } = await ask({ op: "write", writer: "display", values: [value] });
    expect(String(Buffer.from(document, "base64"))).toBe(`${"[".repeat(1000)}7${"]".repeat(1000)}\n`);
  });
});
