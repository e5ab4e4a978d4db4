import { readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { packagePath } from "../../system/package-root.js";
import { released } from "./testing/released.js";

const json = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const PINNED = Object.entries<{ values: string; types: string }>(json(released("exports.json")));
const { exports } = json(packagePath("package.json"));
const targetOf = (entry: string): string => exports[entry.replace("ion-conformance", ".")].default;

describe("the released exports", () => {
  it.each(PINNED)("of %s are there at run time", async (entry, { values }) => {
    const present = Object.keys(await import(packagePath(targetOf(entry))));
    expect(values.split(" ").filter((name) => !present.includes(name))).toEqual([]);
  });

  it("still compile, each type by name and a program that uses them", () => {
    const sourceOf = (entry: string) => packagePath(targetOf(entry).replace(/dist\/(.*)\.js$/, "$1.ts"));
    const { config } = ts.readConfigFile(packagePath("tsconfig.json"), ts.sys.readFile);
    const options = {
      ...ts.convertCompilerOptionsFromJson(config.compilerOptions, packagePath()).options,
      paths: Object.fromEntries(PINNED.map(([entry]) => [entry, [sourceOf(entry)]])),
    };
    const path = released("program.ts");
    const host = ts.createCompilerHost(options);
    const imports = PINNED.map(([entry, { types }], index) => {
      const names = types.match(/\w+/g)?.map((name) => `${name} as ${name}${index}`) ?? [];
      return `import type { ${names.join(", ")} } from "${entry}";`;
    });
    host.readFile = (name) => ts.sys.readFile(name)?.concat(name === path ? imports.join("\n") : "");
    const program = ts.createProgram([path], options, host);
    const faults = program.getSemanticDiagnostics(program.getSourceFile(path));
    expect(ts.formatDiagnostics(faults, host)).toBe("");
  });

  it.each(["adapter-protocol", "results"])("include the schema %s", (name) => {
    expect(exports["./schemas/*"]).toBe("./schemas/*");
    expect(json(packagePath("schemas", `${name}.schema.json`))).toHaveProperty("$schema");
  });
});
