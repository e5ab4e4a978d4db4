import { oneLine } from "./inert.js";

type Path = readonly (number | string)[];

const IDENTIFIER = /^[A-Za-z_$][A-Za-z0-9_$]*$/;
/** Identifiers that Ion would read as something other than a symbol with that text. */
const RESERVED = /^(null|true|false|nan|\$\d+)$/;

function quoted(name: string, quote: string): string {
  return quote + oneLine(name.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`)) + quote;
}

/** `[0].addresses[1].city`, or `[0]["post code"]`. The empty path gives the empty string. */
export function humanPath(path: Path): string {
  const steps = path.map((step) => {
    if (typeof step === "number") return `[${step}]`;
    return IDENTIFIER.test(step) ? `.${step}` : `[${quoted(step, '"')}]`;
  });
  return steps.join("");
}

/** `(0 addresses 1 city)`, or `(0 'post code')`. */
export function ionPath(path: Path): string {
  const steps = path.map((step) => {
    if (typeof step === "number") return String(step);
    return IDENTIFIER.test(step) && !RESERVED.test(step) ? step : quoted(step, "'");
  });
  return `(${steps.join(" ")})`;
}
