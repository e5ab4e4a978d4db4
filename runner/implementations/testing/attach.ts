import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Results } from "../../../reports/index.js";
import { cli } from "../../testing/needs.js";
import { scratch } from "./processes.js";

/** A test that the document `text` holds the values `produces`. */
export function valid(name: string, text: string, produces: string) {
  return `(document "${name}" (text "${text}") (produces ${produces}))`;
}

/** A test that the document made of these fragments is refused. */
export function invalid(name: string, ...fragments: string[]) {
  return `(document "${name}" ${fragments.map((text) => `(text "${text}")`).join(" ")} (signals "bad"))`;
}

/** Matches the cases of this name, whatever their digest. */
export const globOf = (name: string) => `conformance/t.ion: ${name} @*`;

export const nameOf = (id: string) => id.replace(/^conformance\/t\.ion: (.*) @\w{8}$/, "$1");

/** A suite of one file, in a folder that lasts as long as the test, and a way to run it from the command line. */
export function suiteOf(...tests: string[]) {
  const root = scratch();
  const path = (name: string) => join(root, name);
  mkdirSync(path("conformance"));
  writeFileSync(path("conformance/t.ion"), tests.join("\n"));

  function saved(name = "results.json") {
    const [run] = (JSON.parse(readFileSync(path(name), "utf8")) as Results).runs;
    const reads = run!.cases.filter(({ kind }) => kind === "dsl");
    const byName = Object.fromEntries(reads.map((result) => [nameOf(result.id), result]));
    const verdicts = Object.fromEntries(Object.entries(byName).map(([name, { verdict }]) => [name, verdict]));
    return { ...run!, byName, verdicts };
  }

  const words = (...flags: string[]) => ["run", root, "--report", `json=${path("results.json")}`, ...flags];
  const env = { PIDS: path("pids"), MARKER: path("marker") };
  const run = (...flags: string[]) => cli(words(...flags), { env });
  return { root, path, env, words, run, saved };
}
