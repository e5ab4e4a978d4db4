import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { invalid, suiteOf, valid } from "../implementations/testing/attach.js";
import { packagePath } from "../system/package-root.js";
import { cli } from "../testing/needs.js";

const ADAPTER = packagePath("examples/adapter.mjs");

it("the example adapter passes the bundled suite, so the protocol loses nothing", () => {
  const { status, stdout } = cli(["run", "--adapter", `"${process.execPath}" "${ADAPTER}"`]);
  expect(stdout).toMatch(/example 1\.0\.0: \d+,\d{3} passed/);
  expect(stdout).not.toMatch(/unscored/);
  expect(status).toBe(0);
});

it("the example adapter has at most 200 lines", () => {
  expect(readFileSync(ADAPTER, "utf8").split("\n").length).toBeLessThanOrEqual(200);
});

it("the runSuite example names a failure and sets the exit status", () => {
  const run = (...tests: string[]) =>
    spawnSync(process.execPath, [packagePath("examples/run-suite.mjs"), suiteOf(...tests).root], {
      encoding: "utf8",
    });
  expect(run(valid("right", "1", "1"), invalid("bad", "["))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\{"pass":2,"fail":0/),
  });
  expect(run(valid("wrong", "1", "2"))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/conformance\/t\.ion: wrong @\w+: expected 2, found 1/),
  });
});
