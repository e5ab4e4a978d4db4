import { IonError, isInvalidData } from "../../../codec/index.js";
import { Converter, type ConvertOptions } from "../../../codec/internal.js";
import { oneLine } from "../../../reports/internal.js";
import { EXIT } from "../options/command.js";
import { UsageError } from "../../system/usage-error.js";
import { GzipError } from "../../system/gunzip.js";
import { Input, STANDARD_STREAM } from "../../system/input.js";
import { asOneLine, fileOutput, type Output, standardOutput, untilPipeCloses } from "../streams/output.js";

export interface DumpOptions extends ConvertOptions {
  /** A path. The default is standard output. */
  readonly output?: string;
}

/** The data may be valid. For a `--command`, this status is an error and not a rejection. */
const EXIT_NO_ANSWER = 126;
const FLUSH_BYTES = 1 << 16;

async function copyInput(input: Input, converter: Converter, output: Output): Promise<void> {
  const flush = (): Promise<void> => output.write(converter.flush());
  for await (const convertNext of converter.read(input)) {
    while (convertNext()) if (converter.bufferedBytes >= FLUSH_BYTES) await flush();
    // Only then, because where a binary writer is flushed shows in its bytes.
    if (input.mayPause && converter.bufferedBytes > 0) await flush();
  }
}

function report(name: string, error: IonError | GzipError, { ionVersion }: DumpOptions): number {
  const hint = error.code === "unwritable" && ionVersion !== "1.1" ? "; try --ion-version 1.1" : "";
  process.stderr.write(`${oneLine(`${name}: ${error.code}: ${error.message}${hint}`)}\n`);
  return error instanceof GzipError || isInvalidData(error) ? EXIT.failed : EXIT_NO_ANSWER;
}

async function copyAll(paths: readonly string[], options: DumpOptions): Promise<number> {
  const { output: path = STANDARD_STREAM } = options;
  const converter = new Converter(options);
  const destination = path === STANDARD_STREAM ? standardOutput() : fileOutput(path);
  const output = options.format === "compact" ? asOneLine(destination) : destination;
  try {
    if (options.format === "binary" && output.isTerminal) {
      throw new UsageError("binary Ion would garble the terminal; use -o FILE, or pipe it to `inspect -`");
    }
    for (const inputPath of paths) {
      const input = new Input(inputPath);
      const failure = await copyInput(input, converter, output).catch((error: unknown) => {
        if (error instanceof IonError || error instanceof GzipError) return error;
        throw error;
      });
      await output.write(converter.flush());
      await output.endLine?.();
      if (failure) return report(input.name, failure, options);
    }
    output.commit();
    return EXIT.ok;
  } finally {
    output.discard();
  }
}

/** Writes the values of several documents as one. Resolves to the exit status. */
export function dump(paths: readonly string[], options: DumpOptions): Promise<number> {
  return untilPipeCloses(copyAll(paths, options));
}
