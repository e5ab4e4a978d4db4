import { mkdirSync, openSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Trace } from "../../implementations/process/trace.js";
import { fileError } from "../../system/files.js";
import { UsageError } from "../../system/usage-error.js";
import { streamAt } from "./places.js";

/** Each line is written at once, so the file is whole however the run ends. */
export function traceTo(path: string): Trace {
  const stream = path === "-" ? process.stderr : streamAt(path);
  if (stream) return new Trace((text) => void stream.write(text));
  let file: number | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    file = openSync(path, "w");
  } catch (cause) {
    throw new UsageError(`--trace: ${fileError("write", path, cause).message}`);
  }
  return new Trace((text) => {
    try {
      if (file !== undefined) writeFileSync(file, text);
    } catch (cause) {
      // A full disk is no fault of the library, and no reason to lose the run.
      file = undefined;
      process.stderr.write(`warning: the trace ends here: ${fileError("write", path, cause).message}\n`);
    }
  });
}
