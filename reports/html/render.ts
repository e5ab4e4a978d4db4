import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { pack } from "./pack.js";
import type { Results } from "../format/results.js";

/** The built page: `dist/page/main.js` and `main.css`. */
export interface PageAssets {
  script: string;
  styles: string;
}

function hashOf(source: string): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}

/**
 * One HTML file that needs no network. The results travel as Base64 of gzip, so no text of
 * theirs ever meets the HTML parser, and the policy lets nothing but our script and styles load.
 */
export function renderHtml(results: Results, { script, styles }: PageAssets): string {
  const data = gzipSync(JSON.stringify(pack(results))).toString("base64");
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(styles)}; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Ion conformance</title>
<style>${styles}</style>
</head>
<body>
<noscript>This report needs JavaScript.</noscript>
<script id="results" type="application/octet-stream">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
