import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packagePath } from "../../runner/system/package-root.js";
import { check, fastest } from "../measure.js";
import { CLI, node } from "../processes.js";
import { inScratchFolder, intTests, resultsOfRun } from "../scratch.js";
import { milliseconds, ratio, type Table } from "../table.js";

const CASES = 400;
// A command has no write cases, whose IDs go on after the digest.
const READ_CASES = ["--filter", "* @????????"];
const CONVERTER = fileURLToPath(new URL("../ion-js-command.js", import.meta.url));

/** Both run the ion-js that is a development dependency, so nothing is installed. */
export function adapterSection(): Table {
  const time = inScratchFolder((folder) => {
    const tests = join(folder, "ints.ion");
    writeFileSync(tests, intTests(CASES));
    cpSync(packagePath("adapters/ion-js"), folder, { recursive: true });
    symlinkSync(packagePath("node_modules"), join(folder, "node_modules"), "junction");
    const cases = [tests, ...READ_CASES];
    const adapter = ["--adapter", `"${process.execPath}" "${join(folder, "adapter.mjs")}"`, ...cases];
    const command = ["--command", `"${process.execPath}" "${CONVERTER}"`, ...cases];
    for (const args of [adapter, command])
      check(resultsOfRun(args).summary.pass === CASES, `passes with ${args[0]}`);
    return fastest(
      { adapter: () => node([CLI, "run", ...adapter]), command: () => node([CLI, "run", ...command]) },
      5000,
      2,
    );
  });
  return {
    title: "`--adapter` against `--command`",
    columns: ["Whole run", "`--adapter`", "`--command`", "Faster"],
    rows: [
      [
        `ion-js, ${CASES} cases`,
        milliseconds(time.adapter),
        milliseconds(time.command),
        ratio(time.command / time.adapter, { atLeast: 20 }),
      ],
    ],
  };
}
