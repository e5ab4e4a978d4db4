// Runs the check of each finding on the ion-js of a build folder, and prints what it saw.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { checksOf } from "./checks.mjs";

/** @typedef {{ id: string, implementations: string[], check: string, input?: string, hex?: string }} Finding */

const TIMEOUT_MS = 5000;

const [implementation, build] = process.argv.slice(2);
const checks = checksOf(createRequire(resolve(build, "package.json"))("ion-js"));

/** @param {Finding} finding @returns {string} */
function observe({ check, input = "", hex }) {
  const data = hex ? Buffer.from(hex.replaceAll(" ", ""), "hex") : Buffer.from(input);
  try {
    return runInNewContext("run()", { run: () => checks[check](data) }, { timeout: TIMEOUT_MS });
  } catch (thrown) {
    return `threw ${thrown}`;
  }
}

/** @type {Finding[]} */
const findings = JSON.parse(readFileSync(new URL("findings.json", import.meta.url), "utf8"));
for (const finding of findings.filter(({ implementations }) => implementations.includes(implementation))) {
  console.log(JSON.stringify({ id: finding.id, observed: observe(finding) }));
}
