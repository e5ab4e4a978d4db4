// Installs and builds whatever is missing or out of date. It may use nothing but Node itself.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const SOURCE_FOLDERS = ["codec", "dsl", "runner", "reports", "bench", "fuzz", "scripts"];

/** @param {string} path @returns {number} */
function modified(path) {
  return existsSync(path) ? statSync(path).mtimeMs : 0;
}

/** @param {string} folder @returns {number[]} */
function sourceTimes(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(ts|js|css)$/.test(name) && !name.endsWith(".test.ts"))
    .map((name) => modified(join(folder, name)));
}

/** @param {string} command @returns {void} */
function run(command) {
  // Progress goes to standard error, so that `npm start --silent` prints the report alone.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  run("npm ci --include=dev --ignore-scripts");
}
const built = Math.min(modified("dist/bin/main.js"), modified("dist/codec/index.js"));
if (built < Math.max(...SOURCE_FOLDERS.flatMap(sourceTimes))) run("npm run build");
