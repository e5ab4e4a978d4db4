import { describe, expect, it } from "vitest";
import yargs from "yargs";
import { Catalog } from "../../../codec/index.js";
import { declareImplementationOptions } from "./implementation-options.js";
import type { Connect } from "../../implementations/interface/implementation.js";
import { LIBRARY_NAMES } from "../../implementations/libraries/index.js";
import { withDefaults } from "../../implementations/process/options.js";
import { selectImplementations } from "./select-implementations.js";

const parser = (words: string[]) => declareImplementationOptions(yargs(words).fail(false).wrap(null));
const parse = (...words: string[]) => parser(words).parseSync();
const reference: Connect = () => expect.unreachable();

describe("the options", () => {
  it("leave the paths that follow them alone", () => {
    const args = parse(
      "--impl",
      "a",
      "x",
      "--impl",
      "b=c",
      "y",
      "--ion-versions",
      "1.0,1.1",
      "z",
      "--jobs",
      "2",
    );
    expect(args).toMatchObject({
      _: ["x", "y", "z"],
      impl: ["a", "b=c"],
      "ion-versions": ["1.0", "1.1"],
      jobs: 2,
    });
  });

  it.each([
    ...["0", "-1", "1.5", "many", "", "1e3"].map((word) => [[`--jobs=${word}`], /jobs/]),
    [["--timeout", "9999999999"], /--timeout must be a whole number from 1 to 2147483647/],
    [["--timeout"], /timeout/],
    [["--ion-versions", "1.2"], /1.0, 1.1, not "1.2"/],
    [["--command-supports", "catalog,magic"], /not "magic"/],
    [["--adapter", " "], /needs a command line/],
    [["--adapter", "a", "--adapter", "b"], /only once/],
  ] as [string[], RegExp][])("refuse %j", (words, message) => {
    expect(() => parse(...words)).toThrow(message);
  });

  it("show the true defaults and libraries in the help", async () => {
    const help = await parser([]).getHelp();
    const { timeout, startTimeout, maxReplyBytes, maxReplyDepth, maxReplyDigits } = withDefaults();
    for (const [name, value] of Object.entries({
      timeout,
      startTimeout,
      maxReplyBytes,
      maxReplyDepth,
      maxReplyDigits,
    })) {
      const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      expect(help).toMatch(new RegExp(`--${flag} .*default: ${value}\\]`));
    }
    for (const name of LIBRARY_NAMES) expect(help).toContain(name);
  });
});

describe("selectImplementations", () => {
  it("gives the reference by default, and once however often it is named", async () => {
    for (const args of [parse(), parse("--impl", "reference", "--impl", "reference")]) {
      expect(await selectImplementations(args, reference)).toEqual([{ connect: reference, arguments: [] }]);
    }
  });

  it("gives each implementation the flags that select it again", async () => {
    const flags = ["--command", "cat {}", "--ion-versions", "1.0,1.1", "--timeout", "5000"];
    const selections = await selectImplementations(
      parse(...flags, "--impl", "reference", "--jobs", "2"),
      reference,
    );
    expect(selections.map((selection) => selection.arguments)).toEqual([[], flags]);
    const implementation = await selections[1]!.connect(new Catalog());
    await implementation.close!();
    expect(implementation.capabilities.ionVersions).toEqual(["1.0", "1.1"]);
  });

  it.each([
    [["--adapter", "a", "--command", "b"], /not both/],
    [["--adapter", "a", "--ion-versions", "1.1"], /--ion-versions is for --command only/],
    [["--impl", "ion-cobol"], /ion-cobol/],
  ])("refuses %j", async (words, message) => {
    await expect(selectImplementations(parse(...words))).rejects.toThrow(message);
  });
});
