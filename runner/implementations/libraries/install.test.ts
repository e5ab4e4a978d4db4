import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { UsageError } from "../../system/usage-error.js";
import { cacheRoot } from "./cache.js";
import { install } from "./install.js";
import type { BuildContext, LibrarySource, Recipe } from "./recipe.js";
import { scratchFolder } from "./testing/launch.js";
import { copySources } from "./working-copy.js";

/** A library whose build runs `step`, then copies the adapter's source to `program`. */
function demo() {
  const root = scratchFolder();
  const adapter = join(root, "adapters", "demo");
  mkdirSync(join(adapter, "src"), { recursive: true });
  writeFileSync(join(adapter, "src", "main"), "first");
  const state = {
    adapter,
    cache: join(root, "cache"),
    builds: [] as string[],
    progress: "",
    toolchain: [] as Recipe["toolchain"],
    step: (async () => {}) as (context: BuildContext) => Promise<unknown>,
    prepare(source?: LibrarySource) {
      const recipe: Recipe = {
        folder: "demo",
        pinnedVersion: "1.0.0",
        toolchain: state.toolchain,
        async build(context) {
          state.builds.push(context.directory);
          await state.step(context);
          const file = join(context.directory, "program");
          writeFileSync(file, readFileSync(join(context.directory, "src", "main")));
          return { file, args: [] };
        },
      };
      const progress = (text: string) => (state.progress += text);
      return install({ name: "demo", source }, recipe, {
        adapters: dirname(adapter),
        cache: state.cache,
        progress,
      });
    },
  };
  return state;
}

describe("the cache", () => {
  it("builds once, and is silent and needs no toolchain afterwards", async () => {
    const library = demo();
    const launch = await library.prepare();
    expect(library.progress).toContain("Building demo 1.0.0");
    Object.assign(library, { progress: "", toolchain: [{ program: "no-such-compiler", install: "it" }] });
    expect(await library.prepare({ version: "1.0.0" })).toEqual(launch);
    expect(library).toMatchObject({ progress: "", builds: [dirname(launch.file)] });
    expect(readdirSync(library.adapter)).toEqual(["src"]);
  });

  it("rebuilds for another version or adapter source, but not for a baseline", async () => {
    const library = demo();
    await library.prepare();
    writeFileSync(join(library.adapter, "baseline-pure.txt"), "x");
    await library.prepare();
    expect(library.builds).toHaveLength(1);
    await library.prepare({ version: "2.0.0" });
    expect(library.builds).toHaveLength(2);
    writeFileSync(join(library.adapter, "src", "main"), "second");
    expect(readFileSync((await library.prepare()).file, "utf8")).toBe("second");
  });

  it("rebuilds a working copy every time", async () => {
    const library = demo();
    await library.prepare({ path: library.adapter });
    await library.prepare({ path: library.adapter });
    expect(new Set(library.builds).size).toBe(2);
  });

  it.each([
    ["the program is gone", (file: string) => rmSync(file)],
    ["the record is damaged", (file: string) => writeFileSync(join(file, "../../build.json"), '{"dir')],
  ])("rebuilds when %s", async (_, damage) => {
    const library = demo();
    damage((await library.prepare()).file);
    expect(existsSync((await library.prepare()).file)).toBe(true);
    expect(library.builds).toHaveLength(2);
  });

  it("neither trusts nor disturbs a build that has not finished", async () => {
    const library = demo();
    let finish = () => {};
    library.step = () => new Promise<void>((resume) => (finish = resume));
    const slow = library.prepare();
    library.step = async () => {};
    const quick = await library.prepare();
    finish();
    const files = [quick.file, (await slow).file];
    expect(new Set(files).size).toBe(2);
    expect(files.map((file) => readFileSync(file, "utf8"))).toEqual(["first", "first"]);
  });

  it("clears away what a killed build left, once it is old", async () => {
    const library = demo();
    const { file } = await library.prepare({ path: library.adapter });
    utimesSync(dirname(file), 0, 0);
    await library.prepare({ path: library.adapter });
    await library.prepare({ path: library.adapter });
    expect(library.builds.map((build) => existsSync(build))).toEqual([false, true, true]);
  });

  it.each([
    [{ ION_CONFORMANCE_CACHE: "here", XDG_CACHE_HOME: "/x" }, "linux", resolve("here")],
    [{ XDG_CACHE_HOME: "/x" }, "linux", join("/x", "ion-conformance")],
    [{ XDG_CACHE_HOME: "relative" }, "linux", join(homedir(), ".cache", "ion-conformance")],
    [{}, "darwin", join(homedir(), "Library", "Caches", "ion-conformance")],
    [{ LOCALAPPDATA: "/local" }, "win32", join("/local", "ion-conformance")],
  ] as const)("with %j on %s is in its usual place", (env, platform, expected) => {
    expect(cacheRoot(env, platform)).toBe(expected);
  });
});

describe("a build", () => {
  it("runs steps in its folder, with their environment, and returns their output", async () => {
    const library = demo();
    let output = "";
    const script = "console.log(process.cwd(), process.env.X); console.error('work' + 'ing')";
    library.step = async ({ run }) => (output = await run(process.execPath, ["-e", script], { X: "y" }));
    await library.prepare();
    expect(output).toBe(`${library.builds[0]} y\n`);
    expect(library.progress).toContain("working\n");
  });

  it("that fails shows why, names the version and leaves nothing behind", async () => {
    const library = demo();
    library.step = ({ run }) =>
      run(process.execPath, ["-e", "console.log('not ' + 'found'); process.exit(3)"]);
    const failure = await library.prepare({ version: "9.9.9" }).catch((error) => error);
    expect(failure).toBeInstanceOf(UsageError);
    expect(failure.message).toMatch(
      /^cannot build demo 9\.9\.9: .* status 3.*9\.9\.9 is a published version/,
    );
    expect(library.progress).toContain("not found\n");
    expect(readdirSync(dirname(library.builds[0]!))).toEqual([]);
  });

  it("names a missing toolchain and what to install", async () => {
    const library = demo();
    library.toolchain = [{ program: "no-such-compiler", install: "Demo 2" }];
    await expect(library.prepare()).rejects.toThrow("no-such-compiler is not on the PATH: install Demo 2");
  });

  it("says how to choose another cache when it cannot write", async () => {
    const library = demo();
    writeFileSync(library.cache, "");
    await expect(library.prepare()).rejects.toThrow(/cannot write .*; set ION_CONFORMANCE_CACHE/);
  });

  it("copies a working copy that holds the cache, without its history", () => {
    const root = scratchFolder();
    for (const folder of [".git", "cache"]) mkdirSync(join(root, folder));
    writeFileSync(join(root, "source"), "");
    copySources(root, join(root, "cache", "copy"));
    expect(readdirSync(join(root, "cache", "copy"), { recursive: true }).sort()).toEqual(["cache", "source"]);
  });
});
