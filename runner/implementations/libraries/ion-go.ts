import { symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Recipe } from "./recipe.js";
import { findMarker } from "./working-copy.js";

const MODULE = "github.com/amazon-ion/ion-go";
// A go.work file above the cache must not take part in the build.
const ENV = { GOWORK: "off" };

export const ionGo: Recipe = {
  folder: "ion-go",
  pinnedVersion: "1.5.0",
  toolchain: [{ program: "go", install: "Go 1.21 or later (https://go.dev/dl)" }],
  async build({ directory, source, run }) {
    if ("version" in source) {
      await run("go", ["get", `${MODULE}@v${source.version}`], ENV);
    } else {
      findMarker(source.path, ["ion/reader.go"]);
      // Through a link, because `-replace` gives characters such as @ in a path a meaning.
      symlinkSync(source.path, join(directory, "library"), "junction");
      await run("go", ["mod", "edit", `-replace=${MODULE}=./library`], ENV);
    }
    const file = join(directory, process.platform === "win32" ? "adapter.exe" : "adapter");
    await run("go", ["build", "-mod=mod", "-buildvcs=false", "-o", file, "."], ENV);
    // Go gives a parsed time the local zone if the offsets match.
    return { file, args: [], env: { TZ: "UTC" } };
  },
};
