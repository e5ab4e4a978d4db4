import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { folderWith } from "../testing/scratch.js";
import { textPiecesOf } from "./text-pieces.js";

async function textOf(content) {
  let text = "";
  for await (const piece of textPiecesOf(join(folderWith({ file: content }), "file"))) text += piece;
  return text;
}

// Characters of three and four bytes, so that some lie across the ends of pieces.
const LONG = "€😀".repeat(100_000);

describe("textPiecesOf", () => {
  it.each([
    ["nothing", "", ""],
    ["one byte", "7", "7"],
    ["UTF-8", LONG, LONG],
    ["UTF-8 with a byte-order mark", `\uFEFF${LONG}`, LONG],
    ["UTF-16", Buffer.from(`\uFEFF${LONG}`, "utf16le"), LONG],
    ["gzip", gzipSync(LONG), LONG],
  ])("reads %s", async (_, content, text) => {
    expect((await textOf(content)) === text).toBe(true);
  });

  it("refuses a file that ends inside a character", async () => {
    await expect(textOf(Buffer.from(LONG).subarray(0, -1))).rejects.toThrow(/UTF-8/i);
  });

  it("refuses gzip data that is cut short", async () => {
    await expect(textOf(gzipSync(LONG).subarray(0, -20))).rejects.toThrow("its gzip data is damaged");
  });
});
