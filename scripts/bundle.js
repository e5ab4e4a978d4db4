// Bundles the command line, which starts much faster from a few files than from a few hundred,
// and the script and styles that the HTML report embeds.
import { build } from "esbuild";

await build({
  entryPoints: ["runner/cli/main.ts"],
  outdir: "dist/bin",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});

await build({
  entryPoints: ["reports/html/page/main.ts"],
  outdir: "dist/page",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  logLevel: "warning",
});
