import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { UsageError } from "../../system/usage-error.js";
import { prepareLibrary, type Launch } from "./index.js";
import { findIonJavaClasses } from "./ion-java.js";
import { base64, converse, mayInstall } from "./testing/launch.js";

/** A folder holding these empty files, each newer than the one before. */
function project(...files: string[]): string {
  const root = mkdtempSync(join(tmpdir(), "ion java [copy] "));
  onTestFinished(() => rmSync(root, { recursive: true }));
  files.forEach((file, index) => {
    const path = join(root, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, "");
    utimesSync(path, 1000 + index, 1000 + index);
  });
  return root;
}

describe("a working copy of ion-java", () => {
  it("may be a jar of any name", () => {
    const jar = join(project("mine.jar"), "mine.jar");
    expect(findIonJavaClasses(jar)).toBe(jar);
  });

  it("may be a folder of classes", () => {
    const root = project("com/amazon/ion/IonReader.class");
    expect(findIonJavaClasses(root)).toBe(root);
  });

  it("may be a project, whose newest main jar is used", () => {
    const root = project(
      "build/libs/ion-java-1.9.0.jar",
      "build/libs/ion-java-1.13.0-SNAPSHOT.jar",
      "build/libs/ion-java-1.13.0-SNAPSHOT-sources.jar",
    );
    expect(findIonJavaClasses(root)).toBe(join(root, "build/libs/ion-java-1.13.0-SNAPSHOT.jar"));
  });

  it("is refused if the project has not been built", () => {
    const root = project("build.gradle.kts");
    expect(() => findIonJavaClasses(root)).toThrow(UsageError);
    expect(() => findIonJavaClasses(root)).toThrow("Build the project first");
  });
});

describe.runIf(mayInstall("ion-java"))("the adapter of ion-java", { timeout: 900_000 }, () => {
  let launch: Launch;
  let offers;
  beforeAll(async () => {
    launch = await prepareLibrary("ion-java");
    offers = converse(launch).handshake.capabilities;
  }, 900_000);

  const binary = (hex: string) => base64(Buffer.from(`e00100ea${hex}`, "hex"));
  const int = (value: number) => ({ type: "int", value: String(value) });

  it("walks as the protocol says through each reader that walks", () => {
    const requests = offers.readers
      .filter(({ walks }) => walks)
      .map(({ name, encodings }) => ({
        op: "read",
        reader: name,
        document: encodings?.[0] === "text" ? base64("[1,[2],3,4] 5") : binary("b92101b22102210321042105"),
        chunks: [1, 3],
        walk: "rrsos",
      }));
    expect(requests.length).toBeGreaterThan(3);
    for (const { values } of converse(launch, requests).replies) {
      expect(values).toEqual([{ type: "list", value: [int(1), { type: "list" }] }, { type: "int" }]);
    }
  });

  it("does not read a value that a walk passes over", () => {
    const request = { op: "read", reader: "bytes", document: binary("82c3282107") };
    const [read, passed] = converse(launch, [request, { ...request, walk: "sr" }]).replies;
    expect(read).toHaveProperty("rejected");
    expect(passed.values).toEqual([{ type: "string" }, int(7)]);
  });

  it("feeds the incremental reader to the end, and then has it refuse a truncated value", () => {
    const request = { op: "read", reader: "incremental", chunks: [1] };
    const documents = [binary("21012102"), binary("210121")];
    const [whole, truncated] = converse(
      launch,
      documents.map((document) => ({ ...request, document })),
    ).replies;
    expect(whole.values).toEqual([int(1), int(2)]);
    expect(truncated).toHaveProperty("rejected");
  });

  it("writes 1,000 levels on an ordinary stack", () => {
    let value: object = int(1);
    for (let depth = 0; depth < 1000; depth++) value = { type: "list", value: [value] };
    // Indentation would make megabytes of it.
    const writes = offers.writers
      .filter(({ name }) => name !== "pretty")
      .map(({ name }) => ({ op: "write", writer: name, values: [value] }));
    const reads = converse(launch, writes).replies.map(({ document }) => ({ op: "read", document }));
    for (const { values } of converse(launch, reads).replies) {
      expect(JSON.stringify(values)).toBe(JSON.stringify([value]));
    }
  });

  it("declines a request that its heap cannot hold, and answers the next", () => {
    const small = { ...launch, env: { _JAVA_OPTIONS: "-Xmx32m" } };
    const requests = [" ".repeat(2 << 20), "1"].map((text) => ({ op: "read", document: base64(text) }));
    expect(converse(small, requests).replies).toEqual([
      { id: 0, unsupported: expect.stringContaining("-Xmx") },
      { id: 1, values: [int(1)] },
    ]);
  });

  it("names 1.10.4, whose jar says 1.10.3, and shows its stale copy of a struct", async () => {
    const request = {
      op: "edit",
      tree: "value",
      document: base64("{x:1}"),
      edits: [
        { edit: "copy-without", names: ["y"] },
        { edit: "remove-field", path: [], name: "x" },
      ],
      expected: base64("{}"),
    };
    const old = converse(await prepareLibrary("ion-java@1.10.4"), [request]);
    expect(old.handshake.version).toBe("1.10.4");
    expect(old.replies[0]).toMatchObject({ text: base64("{x:1}"), equal: false });
    expect(converse(launch, [request]).replies[0]).toMatchObject({ text: base64("{}"), equal: true });
  });
});
