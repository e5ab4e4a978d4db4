import { spawnSync } from "node:child_process";
import { closeSync, openSync, writeSync } from "node:fs";
import { type Launch, prepareLibrary } from "../runner/implementations/libraries/index.js";
import { helloLine } from "../runner/implementations/protocol/handshake.js";
import { type Message, MESSAGES, requestLine } from "../runner/implementations/protocol/requests.js";
import { type Answer, type Connect, connectAdapter, type Implementation, runSuite } from "../runner/index.js";
import { check, fastest } from "./measure.js";

type Method = (...args: unknown[]) => Promise<Answer<object>>;

/** Writes down each request that gets a reply. One that kills the adapter could not be fed to it from a file. */
function recording(launch: Launch, file: number): Connect {
  return async (catalog) => {
    const adapter = await connectAdapter(launch, { warn() {} })(catalog);
    writeSync(file, helloLine(catalog));
    let id = 0;
    const methods = Object.entries(MESSAGES).map(([name, messageFor]) => {
      const method: Method = async (...args) => {
        const answer = await (adapter[name as keyof typeof MESSAGES] as Method)(...args);
        if (answer.status !== "error" || answer.cause === "error-reply")
          writeSync(file, requestLine(++id, (messageFor as (...args: unknown[]) => Message)(...args)));
        return answer;
      };
      return [name, method];
    });
    return { ...adapter, ...Object.fromEntries(methods) } as Implementation;
  };
}

/** Milliseconds for a library's adapter to start and answer the bundled suite's requests from the file `path`. */
export async function adapterAlone(
  library: string,
  deep: boolean,
  path: string,
  rounds: number,
): Promise<number> {
  const launch = await prepareLibrary(library);
  const output = openSync(path, "w");
  await runSuite({ implementation: recording(launch, output), deep }).finally(() => closeSync(output));
  const answerAll = (): void => {
    const input = openSync(path, "r");
    const { status } = spawnSync(launch.file, launch.args, {
      stdio: [input, "ignore", "ignore"],
      env: { ...process.env, ...launch.env },
    });
    closeSync(input);
    check(status === 0, `the adapter of ${library} did not answer every request from a file`);
  };
  return fastest({ answerAll }, 0, rounds).answerAll;
}
