import { dirname, join } from "node:path";
import { UsageError } from "../../system/usage-error.js";
import type { BuildContext, Recipe } from "./recipe.js";
import { isOnPath, StepFailure } from "./toolchain.js";
import { copySources, findMarker } from "./working-copy.js";

const PROJECT_FILES = ["pyproject.toml", "setup.py"];
const PACKAGE_FOLDERS = ["src-python/amazon/ion", "amazon/ion"];
const PIP_INSTALL = ["-I", "-m", "pip", "install", "--disable-pip-version-check", "--progress-bar", "off"];

// An old release has wheels, and so its C extension, only for the Pythons of its day.
const OLDER_PYTHONS = ["python3.12", "python3.11", "python3.10", "python3.9"];
const PRINT_HAS_EXTENSION = "from amazon.ion import simpleion; print(getattr(simpleion, 'c_ext', False))";

/** With the C extension. */
export const ionPython = recipe("ion-python", [...PROJECT_FILES, ...PACKAGE_FOLDERS], installWithExtension);

/** Without it, so a working copy needs no C compiler. */
export const ionPythonPure = recipe("ion-python-pure", PACKAGE_FOLDERS, installRelease);

function recipe(
  name: string,
  markers: readonly string[],
  install: (context: BuildContext, version: string) => Promise<void>,
): Recipe {
  return {
    folder: "ion-python",
    pinnedVersion: "0.15.0",
    toolchain: [{ program: "python3", install: "Python 3.9 or later, with venv (https://www.python.org)" }],
    async build(context) {
      const { directory, source } = context;
      if ("version" in source) await install(context, source.version);
      else await installWorkingCopy(context, source.path, findMarker(source.path, markers));
      // -E keeps PYTHONPATH from putting another copy of the library first.
      return { file: venvPython(directory), args: ["-E", join(directory, "adapter.py"), name] };
    },
  };
}

function venvPython(directory: string): string {
  return join(directory, "venv", process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
}

async function installRelease(
  { directory, run }: BuildContext,
  version: string,
  interpreter = "python3",
): Promise<void> {
  await run(interpreter, ["-m", "venv", "--clear", "venv"]);
  await run(venvPython(directory), [...PIP_INSTALL, `amazon.ion==${version}`]);
}

/** A release that cannot build its extension installs without it, and says nothing. */
async function installWithExtension(context: BuildContext, version: string): Promise<void> {
  const { directory, run } = context;
  const tried: string[] = [];
  for (const interpreter of ["python3", ...OLDER_PYTHONS.filter(isOnPath)]) {
    if (tried.length > 0 && !(await starts(context, interpreter))) continue;
    tried.push(interpreter);
    await installRelease(context, version, interpreter);
    if ((await run(venvPython(directory), ["-I", "-c", PRINT_HAS_EXTENSION])).trim() === "True") return;
  }
  throw new UsageError(
    `it has no C extension for ${tried.join(" or ")}. ` +
      `Put an older Python, such as python3.10, on the PATH, or use ion-python-pure@${version}`,
  );
}

/** A version manager puts a name on the PATH even for a Python that is not selected. */
async function starts({ run }: BuildContext, interpreter: string): Promise<boolean> {
  try {
    await run(interpreter, ["--version"]);
    return true;
  } catch (cause) {
    if (cause instanceof StepFailure) return false;
    throw cause;
  }
}

async function installWorkingCopy(
  { directory, run }: BuildContext,
  path: string,
  marker: string,
): Promise<void> {
  await run("python3", ["-m", "venv", "venv"]);
  if (PROJECT_FILES.includes(marker)) {
    const library = join(directory, "library");
    copySources(path, library);
    await run(venvPython(directory), [...PIP_INSTALL, library]);
  } else {
    // Nothing to compile: Python finds a package that lies beside the adapter.
    copySources(join(path, dirname(marker)), join(directory, "amazon"));
  }
}
