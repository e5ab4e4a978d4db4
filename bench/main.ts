// npm run bench -- [SECTION...]
import { availableParallelism, cpus } from "node:os";
import { adapterSection } from "./sections/adapter.js";
import { deepCostSection, plainCostSection } from "./sections/cost.js";
import { dumpSection } from "./sections/dump.js";
import { ion11Section } from "./sections/ion-1-1.js";
import { loadSection } from "./sections/load.js";
import { scaleSection } from "./sections/scale.js";
import { scanSection } from "./sections/scan.js";
import { shapesSection } from "./sections/shapes.js";
import { suiteSection } from "./sections/suite.js";
import { writeSection } from "./sections/write.js";
import { formatTable, type Table } from "./table.js";

const SECTIONS = new Map<string, () => Table | Promise<Table>>([
  ["load", loadSection],
  ["write", writeSection],
  ["scan", scanSection],
  ["ion-1.1", ion11Section],
  ["scale", scaleSection],
  ["shapes", shapesSection],
  ["suite", suiteSection],
  ["adapter", adapterSection],
  ["dump", dumpSection],
  // Last, because they run the suite in this process, after which V8 runs the codec at half the speed.
  ["cost", plainCostSection],
  ["deep", deepCostSection],
]);

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...SECTIONS.keys()];
const unknown = chosen.find((name) => !SECTIONS.has(name));
if (unknown !== undefined) {
  console.error(
    `There is no section ${JSON.stringify(unknown)}. Choose from: ${[...SECTIONS.keys()].join(", ")}`,
  );
  process.exit(2);
}

console.log(
  `Node ${process.versions.node}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}.\n`,
);
for (const [name, section] of SECTIONS) if (chosen.includes(name)) console.log(formatTable(await section()));
