// ion-js as a converter for `--command`: any Ion on standard input, text on standard output.
import { readFileSync } from "node:fs";
import ionJs from "ion-js";

const writer = ionJs.makeTextWriter();
writer.writeValues(ionJs.makeReader(readFileSync(0)));
writer.close();
process.stdout.write(writer.getBytes());
