// A program written against the first release. It is compiled, never run, and must never be edited to compile.
import * as runner from "ion-conformance";
import * as codec from "ion-conformance/codec";
import * as dsl from "ion-conformance/dsl";
import * as reports from "ion-conformance/reports";
import { describeSuite } from "ion-conformance/vitest";

const capabilities: runner.Capabilities = {
  ionVersions: ["1.0", "1.1"],
  encodings: ["text", "binary", "utf-16", "utf-32"],
  catalog: true,
  unknownSymbols: "source",
  writes: ["text", "binary"],
  equality: true,
};
const rejected: runner.Rejected = { status: "rejected", message: "no", code: "syntax" };
const crashed: runner.Crashed = { status: "error", message: "oops", stderr: "trace" };

const connect: runner.Connect = (catalog: codec.Catalog): runner.Implementation => ({
  name: "mine",
  version: "1",
  capabilities,
  read: (document: Uint8Array) => ({ status: "ok", values: codec.load(document, { catalog }) }),
  rewrite: async (_: Uint8Array, encoding: runner.Encoding) => (encoding === "text" ? rejected : crashed),
  compare: (left, right) => ({ status: "ok", equal: codec.equivalent(codec.load(left), codec.load(right)) }),
  close() {},
});

const settings: runner.ProcessOptions = {
  jobs: 1,
  timeout: 1,
  startTimeout: 1,
  maxReplyBytes: 1,
  maxReplyDepth: 1,
  maxReplyDigits: 1,
  warn: (message: string) => void message,
};
runner.connectAdapter("./adapter", settings);
runner.connectAdapter({ file: "node", args: ["adapter.mjs"], env: { TZ: "UTC" } });
runner.connectCommand("ion cat", { ...settings, ionVersions: ["1.0"], supports: ["catalog", "utf-16"] });

// A caller may tell the three answers apart, and know that there is no fourth.
const answer: runner.ReadAnswer = await runner
  .connectReference(new codec.Catalog(), { maxDepth: 9 })
  .read(Uint8Array.of());
const status: "ok" | "rejected" | "error" = answer.status;

const options: runner.ConformanceOptions = {
  implementation: connect,
  paths: ["ion-tests"],
  catalog: "catalog",
  errata: false,
  maxCases: 1,
  limits: codec.DEFAULT_LIMITS,
  filter: ["*"],
  shard: "1/2",
  baseline: "known.txt",
};
await describeSuite("Ion", options);
const results: runner.Results = await runner.runSuite({
  ...options,
  signal: AbortSignal.abort(),
  onProgress: ({ name, done, total }) => void `${name.trim()} ${done / total}`,
});
const exitStatus: 0 | 1 | 2 = runner.exitStatus(results);
const error: Error = new runner.UsageError("bad");

const result: reports.CaseResult = {
  id: "a",
  kind: "dsl",
  file: "a.ion",
  line: 1,
  verdict: "pass",
  checks: [],
};
const verdict: "pass" | "fail" | "error" | "skip" | "erratum" = results.runs[0]!.cases[0]!.verdict;
const run: reports.Run = {
  implementation: { name: "mine", version: "1" },
  summary: reports.summarize([result]),
  cases: [result],
};
const made: reports.Results = { format: reports.RESULTS_FORMAT, runs: [run] };
const merged = reports.mergeResults([made, reports.parseResults(reports.renderJson(results))]);
const comparison: reports.Comparison = reports.compareResults(made, merged);
const terminal: reports.TerminalOptions = { color: false, verbose: true };
const texts: (string | undefined)[] = [
  ...[merged].map(reports.renderJunit),
  ...[merged].map(reports.renderJson),
  reports.renderAnnotations(merged),
  reports.renderBadge(merged),
  reports.renderMarkdown(merged),
  reports.renderHtml(merged, { script: "", styles: "" }),
  reports.renderTerminal(merged, terminal),
  reports.renderComparison(comparison, terminal),
  reports.renderListing([{ offset: 0, length: 1, hex: "20", depth: 0, text: "0" }]),
  reports.percentage(reports.scoreOf([{ kind: "dsl", verdict: "pass", unscored: false }])),
  reports.rerunCommand({ rerun: ["run"] }, "a"),
  reports.detailOf(merged, "a")?.expectation,
  reports.groupByCause([result])[0]?.example.id,
  reports.byIonVersion(run.cases)[0]?.[0],
  reports.humanPath([0, "a"]),
  reports.ionPath([0, "a"]),
];

const values: codec.Value[] = codec.load("{a:1}", { limits: { maxDepth: 9 } });
const bytes: Uint8Array = codec.serialize(values, { format: "binary", ionVersion: "1.1" });
const violations: codec.Violation[] = codec.difference(values, codec.load(bytes));
const rows: codec.InspectRow[] = [...codec.inspect(bytes)];
const reader: codec.Reader = codec.openReader(codec.toText(values[0]!));

const file: dsl.TestFile = dsl.readTestFile("(ion_1_0 (produces))", { maxCases: 1 });
const documents: (dsl.BuiltDocument | dsl.Unbuildable)[] = dsl.assemble(file.cases[0]!.fragments);
const mistakes: readonly dsl.Mistake[] = file.mistakes;

export { documents, error, exitStatus, mistakes, reader, rows, status, texts, verdict, violations };
