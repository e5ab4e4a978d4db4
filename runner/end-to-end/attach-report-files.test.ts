import { spawnSync } from "node:child_process";
import { linkSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { suiteOf, valid } from "../implementations/testing/attach.js";
import { cli, CLI_PATH } from "../testing/needs.js";

function withSuite() {
  const { root, path } = suiteOf(valid("wrong", "2", "3"));
  const env = { ...process.env, NODE: process.execPath, CLI: CLI_PATH, GITHUB_ACTIONS: "" };
  /** Runs a shell line in the suite's folder, in which `run` is the runner. */
  const shell = (line: string) =>
    spawnSync(`run() { "$NODE" "$CLI" run . "$@"; }; ${line}`, {
      shell: true,
      cwd: root,
      env,
      encoding: "utf8",
    });
  return { root, path, shell, read: (name: string) => readFileSync(path(name), "utf8") };
}

describe("a report file", () => {
  it("keeps its mode, its other names and the links to it, even dangling ones", () => {
    const { path, shell, read } = withSuite();
    for (const name of ["private", "one"]) writeFileSync(path(name), "old", { mode: 0o600 });
    linkSync(path("one"), path("other"));
    symlinkSync("new/target", path("dangling"));
    shell("run --report json=private --report junit=dangling --report badge=one");
    expect(statSync(path("private")).mode & 0o777).toBe(0o600);
    expect(JSON.parse(read("private")).runs).toHaveLength(1);
    expect(lstatSync(path("dangling")).isSymbolicLink()).toBe(true);
    expect(read("new/target")).toContain("<testcase");
    expect(read("other")).toContain("<svg");
  });

  it("is not given two reports through a link", () => {
    const { shell } = withSuite();
    expect(shell("ln -s a b; run --report json=a --report junit=b").stderr).toContain("the same file");
  });

  it("is added to if it is GitHub's step summary, or a descriptor that the shell opened", () => {
    const { shell, read } = withSuite();
    shell(
      "echo earlier | tee summary > log; export GITHUB_STEP_SUMMARY=$PWD/summary; run --report markdown=summary --report badge=/dev/fd/3 3>>log",
    );
    expect(read("summary")).toMatch(/^earlier\n\n#/);
    expect(read("log")).toMatch(/^earlier\n<svg/);
  });

  it("may be a named pipe", () => {
    const { shell } = withSuite();
    expect(shell("mkfifo pipe; run --report badge=pipe >log & cat pipe; wait").stdout).toMatch(/^<svg/);
  });

  it("is compressed if its name says so, and read again whatever its name", () => {
    const { shell, path } = withSuite();
    shell("run --report json=r.json.gz; cp r.json.gz renamed; head -c 99 renamed > cut");
    expect(JSON.parse(gunzipSync(readFileSync(path("r.json.gz"))).toString()).format).toBe(1);
    expect(cli(["report", path("renamed"), "--check"]).status).toBe(1);
    expect(cli(["report", path("cut")])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/cut: its gzip data is damaged/),
    });
  });
});

describe("a report on standard output", () => {
  it.each(["-", "link"])("named %s has it alone, in a pipe or after what a log holds", (name) => {
    const { shell, read } = withSuite();
    const { stdout, stderr } = shell(`ln -s /dev/fd/1 link; run --report json=${name} | cat`);
    expect(JSON.parse(stdout).runs).toHaveLength(1);
    expect(stderr).toContain("1 failed");
    shell(`{ echo before; run --report badge=${name}; echo after; } > log`);
    expect(read("log")).toMatch(/^before\n<svg[^]*<\/svg>\nafter\n$/);
  });
});

it("annotations give paths from GitHub's workspace", () => {
  const { root, path } = withSuite();
  const { stdout } = cli(["run", "."], {
    cwd: path("conformance"),
    env: { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: dirname(root) },
  });
  expect(stdout).toMatch(/^::error file=ion-test-\w+\/conformance\/t\.ion,/m);
});
