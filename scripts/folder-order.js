/**
 * Every folder of the product, the highest first. A folder is its own files, apart from its subfolders. It may import
 * only from later lines, so there can be no loop, and the folders on one line know nothing of each other.
 * @type {Record<string, string[]>}
 */
export const FOLDER_ORDER = {
  runner: [
    ". cli",
    "cli/run cli/interop cli/show cli/lint cli/rules cli/generate cli/dump cli/inspect",
    "cli/streams",
    "cli/interruption",
    "cli/options",
    "cli/output",
    "run",
    "run/baseline",
    "search",
    "evaluate/interop",
    "evaluate/derived",
    "evaluate/derived/edits",
    "evaluate",
    "evaluate/records",
    "suite",
    "suite/derived suite/errata",
    "suite/cases",
    "suite/files suite/rules",
    "implementations",
    "implementations/libraries",
    "implementations/adapter implementations/command implementations/reference",
    "implementations/protocol",
    "implementations/process",
    "implementations/interface",
    "system",
  ],
  dsl: [". generate generate/sizes", "generate/spelling", "generate/plans cases", "assembly syntax", "tree"],
  reports: [
    ". html/page",
    "html/page/views html/page/controls",
    "html/page/browser",
    "html/page/model",
    "html markdown junit annotations badge",
    "terminal",
    "analysis",
    "format",
    "common",
  ],
  codec: [
    ".",
    "convert",
    "chunks tokens compare inspect",
    "reader writer",
    "context",
    "text binary-1-0 binary-1-1",
    "raw",
    "macros",
    "draft bytes",
    "model errors",
  ],
};

/**
 * What each top-level folder may import of the others. Only entry files are ever named.
 * @type {Record<string, string[]>}
 */
export const ENTRIES_USED = {
  runner: ["codec", "dsl", "dsl/generate", "dsl/generate/sizes", "reports"],
  dsl: ["codec"],
  reports: [],
  codec: [],
};
