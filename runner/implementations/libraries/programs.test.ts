import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "../testing/processes.js";
import { findProgram, invocationOf } from "./programs.js";

it("on Windows, a batch file is found on the PATH and run through cmd, with its arguments kept whole", () => {
  const folder = scratch();
  for (const name of ["npm", "npm.cmd", "cargo.exe"]) writeFileSync(join(folder, name), "", { mode: 0o755 });
  const env = { PATH: `elsewhere;${folder}` };
  expect(findProgram("npm", env, "win32")).toBe(join(folder, "npm.cmd"));
  expect(invocationOf("npm", ["a b&c\\"], env, "win32")).toEqual({
    file: "cmd.exe",
    args: ["/d", "/s", "/c", `"${join(folder, "npm.cmd")} ^^^"a^^^ b^^^&c\\\\^^^""`],
    isVerbatim: true,
  });
  expect(invocationOf("cargo", ["a b"], env, "win32")).toEqual({ file: "cargo", args: ["a b"] });
});
