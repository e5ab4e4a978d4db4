import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { UsageError } from "../../system/usage-error.js";
import { findIonJavaClasses } from "./ion-java.js";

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
