// Loaded with --import, it stands for work that never yields: the first time that a file whose path ends with
// $STALL_AT is read, it makes the file $MARKER and then spins.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const { readFileSync } = fs;
const { STALL_AT, MARKER } = process.env;
fs.readFileSync = (path, ...rest) => {
  if (!String(path).endsWith(STALL_AT) || fs.existsSync(MARKER)) return readFileSync(path, ...rest);
  fs.writeFileSync(MARKER, "");
  for (;;);
};
syncBuiltinESMExports();
