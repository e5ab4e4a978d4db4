import { existsSync, statSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { globSync } from "glob";
import { UsageError } from "../../system/usage-error.js";
import type { Recipe } from "./recipe.js";

/** The main artifact, as against those with a classifier such as `-sources`. */
const MAIN_JAR = /^ion-java(-[\d.]+(-SNAPSHOT)?)?\.jar$/;

const JVM_OPTIONS = [
  // A document claiming a huge length costs one case, not the machine.
  "-Xmx512m",
  "-XX:+UseSerialGC",
  // Otherwise an exception loses its message once the code is hot, and a failure reads differently in each run.
  "-XX:-OmitStackTraceInFastThrow",
];

/** The class path entry for a working copy: a jar, a folder of classes, or the newest jar that a project built. */
export function findIonJavaClasses(path: string): string {
  if (path.endsWith(".jar") || existsSync(join(path, "com", "amazon", "ion", "IonReader.class"))) return path;
  const [newest] = globSync(["*.jar", "build/libs/*.jar", "target/*.jar"], { cwd: path, withFileTypes: true })
    .filter(({ name }) => MAIN_JAR.test(name))
    .map((jar) => jar.fullpath())
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  if (newest !== undefined) return newest;
  throw new UsageError(
    `${path} is not a jar or a folder of ion-java classes, and has no ion-java jar in build/libs or target. ` +
      "Build the project first, or name the jar.",
  );
}

/** From the name of the jar that Maven chose, since 1.10.4 and 1.11.2 carry the number of the release before. */
function installedVersion(jars: readonly string[]): string[] {
  return jars.flatMap((jar) => /^ion-java-(.+)\.jar$/.exec(basename(jar))?.[1] ?? []);
}

export const ionJava: Recipe = {
  folder: "ion-java",
  pinnedVersion: "1.12.1",
  toolchain: [
    { program: "javac", install: "a JDK, version 17 or later" },
    { program: "java", install: "a JDK, version 17 or later" },
    { program: "mvn", install: "Apache Maven" },
  ],

  async build(context) {
    const { directory, source } = context;
    const workingCopy = "path" in source ? [findIonJavaClasses(source.path)] : [];
    const published = "version" in source ? [`-Dion.version=${source.version}`] : [];
    await context.run("mvn", ["--batch-mode", "--quiet", "dependency:copy-dependencies", ...published]);

    const classes = join(directory, "target", "classes");
    const jars = globSync("target/dependency/*.jar", { cwd: directory, absolute: true });
    const classPath = [classes, ...workingCopy, ...jars].join(delimiter);
    await context.run("javac", [
      "-cp",
      classPath,
      "-d",
      classes,
      ...globSync("src/*.java", { cwd: directory }),
    ]);

    return { file: "java", args: [...JVM_OPTIONS, "-cp", classPath, "Adapter", ...installedVersion(jars)] };
  },
};
