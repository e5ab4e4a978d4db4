import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { cli, needs, officialSuite } from "../../testing/needs.js";
import { released } from "./testing/released.js";

const FLAGS = Object.entries<string>(JSON.parse(readFileSync(released("flags.json"), "utf8")));

it.each(FLAGS)("%s keeps its released flags", (command, flags) => {
  const { stdout } = cli([command, "--help"]);
  expect(stdout).toMatch(new RegExp(`^ion-conformance ${command}\\b`));
  const declared = [...stdout.matchAll(/^ {2,6}(?:(-\w), )?(--[\w-]+)/gm)].flat();
  expect(flags.split(" ").filter((flag) => !declared.includes(flag))).toEqual([]);
});

/** A line of a pin file is a test file or a folder of vectors, then four characters of a digest for each ID in it. */
function lostIds(pinFile: string, ...paths: string[]) {
  const groupOf = (id: string) => /^iontestdata\w*\/\w+|^.*?(?=: )/.exec(id)?.[0];
  const digestOf = (id: string) => createHash("sha256").update(id).digest("base64url").slice(0, 4);
  const ids = cli(["list", "--writes", ...paths]).stdout.split("\n");
  const present = new Set(ids.map((id) => `${groupOf(id)} ${digestOf(id)}`));
  const pinned = readFileSync(released(pinFile), "utf8")
    .trimEnd()
    .split("\n")
    .flatMap((line) => {
      const [group, digests] = line.split(" ");
      return digests!.match(/.{4}/g)!.map((digest) => `${group} ${digest}`);
    });
  return { pinned: pinned.length, lost: pinned.filter((key) => !present.has(key)) };
}

describe("no released case ID is lost", () => {
  it("from the bundled suite", () => {
    expect(lostIds("bundled-ids.txt")).toEqual({ pinned: 13_280, lost: [] });
  });

  it.runIf(needs("the official suite", officialSuite))("from the official suite", () => {
    expect(lostIds("official-ids.txt", officialSuite!)).toEqual({ pinned: 6949, lost: [] });
  });
});
