import { AWKWARD_SHAPES } from "../data/awkward-shapes.js";
import { check, fastest } from "../measure.js";
import { milliseconds, ratio, type Table } from "../table.js";

const SMALL = 5000;

/** Quadratic work would show as a hundredfold time. */
export function shapesSection(): Table {
  const rows = Object.entries(AWKWARD_SHAPES).map(([name, shape]) => {
    const [small, large] = [shape(SMALL), shape(SMALL * 10)];
    check(small() && large(), name);
    const time = fastest({ small, large }, 1000);
    return [name, milliseconds(time.large), ratio(time.large / time.small)];
  });
  return { title: "Awkward shapes", columns: ["Work", "Time for 50,000", "Of the time for 5,000"], rows };
}
