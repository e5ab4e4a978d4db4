import { dirname, join } from "node:path";
import type { BuildContext, Recipe } from "./recipe.js";
import { copySources, findMarker } from "./working-copy.js";

const PROJECT_FILES = ["pyproject.toml", "setup.py"];
const PACKAGE_FOLDERS = ["src-python/amazon/ion", "amazon/ion"];
const PIP_INSTALL = ["-I", "-m", "pip", "install", "--disable-pip-version-check", "--progress-bar", "off"];

/** With the C extension. */
export const ionPython = recipe("ion-python", [...PROJECT_FILES, ...PACKAGE_FOLDERS]);

/** Without it, so a working copy needs no C compiler. */
export const ionPythonPure = recipe("ion-python-pure", PACKAGE_FOLDERS);

function recipe(name: string, markers: readonly string[]): Recipe {
  return {
    folder: "ion-python",
    pinnedVersion: "0.15.0",
    toolchain: [{ program: "python3", install: "Python 3.9 or later, with venv (https://www.python.org)" }],
    async build(context) {
      const { directory, source, run } = context;
      const python = join(
        directory,
        "venv",
        process.platform === "win32" ? "Scripts/python.exe" : "bin/python",
      );
      await run("python3", ["-m", "venv", "venv"]);
      if ("version" in source) await run(python, [...PIP_INSTALL, `amazon.ion==${source.version}`]);
      else await installWorkingCopy(context, python, source.path, findMarker(source.path, markers));
      // -E keeps PYTHONPATH from putting another copy of the library first.
      return { file: python, args: ["-E", join(directory, "adapter.py"), name] };
    },
  };
}

async function installWorkingCopy(
  { directory, run }: BuildContext,
  python: string,
  path: string,
  marker: string,
): Promise<void> {
  if (PROJECT_FILES.includes(marker)) {
    const library = join(directory, "library");
    copySources(path, library);
    await run(python, [...PIP_INSTALL, library]);
  } else {
    // Nothing to compile: Python finds a package that lies beside the adapter.
    copySources(join(path, dirname(marker)), join(directory, "amazon"));
  }
}
