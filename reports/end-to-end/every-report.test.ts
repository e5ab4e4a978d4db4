import { describe, expect, it } from "vitest";
import {
  renderAnnotations,
  renderBadge,
  renderJunit,
  renderMarkdown,
  renderTerminal,
  type Results,
} from "../index.js";
import { broken, brokenVia, deepSample, interopSample, LIST, textOf } from "../testing/deep-sample.js";
import { failing, passing, resultsOf, runOf } from "../testing/sample.js";
import { schemaChecker } from "../testing/schema.js";

const terminal = (results: Results) => renderTerminal(results, { color: false, verbose: false });
const only = (results: Results, index: number) => ({ ...results, runs: [results.runs[index]] });

describe.each([terminal, renderMarkdown, renderJunit, renderAnnotations])("report %#", (render) => {
  it("says all that belongs to no case, and why a baseline does not excuse a failure", () => {
    const run = runOf("lib", [broken("a", "crash", "SIGSEGV", { baselineEffects: ["wrong-value"] })], {
      warnings: [
        { code: "exit-status", message: "it exited with status 23", stderr: "LeakSanitizer found 8 bytes" },
      ],
      incomplete: true,
      stopped: "it never answered",
    });
    const text = render({ ...resultsOf(run), notices: ["the errata are for another commit"] });
    for (const part of [
      "status 23",
      "LeakSanitizer found",
      "it never answered",
      "another commit",
      "was listed as wrong-value, is now crash",
    ])
      expect(text).toContain(part);
  });

  it("gives a failure its rule, known cause, hint and entry point", () => {
    const text = render(only(deepSample(), 0));
    for (const part of [
      "A decimal zero keeps its sign.",
      "https://example.invalid/text.html#zero",
      "Negative hex is refused",
      "The sign of zero is lost.",
      "reader stream (walked)",
      "walk rso",
    ])
      expect(text).toContain(part);
  });

  it("says whose fault a lost document is, and shows its bytes", () => {
    const text = render(interopSample());
    expect(text).toContain("at fault: the writer, java 1.0.0");
    expect(text).toContain("at fault: the reader");
    expect(text).toContain("text input: [1,2,]");
  });
});

it("the schema describes the fields of deep runs", () => {
  const check = schemaChecker({ closed: true });
  for (const results of [deepSample(), interopSample()])
    expect(check(JSON.parse(JSON.stringify(results)))).toEqual([]);
});

it("a run that failed fast has no badge, and a strict run's warning fails in JUnit", () => {
  expect(renderBadge(resultsOf(runOf("lib", [failing("a")], { failedFast: true })))).toContain("incomplete");
  const warned = (strict: boolean) =>
    resultsOf(runOf("lib", [passing("a")], { warnings: [{ code: "c", message: "m" }], strict }));
  expect(renderJunit(warned(true))).toContain('failures="1"');
  expect(renderJunit(warned(false))).not.toContain('failures="1"');
  expect(renderBadge(warned(false))).toContain("1 warning");
});

describe("the terminal report", () => {
  it("leads with faults by effect and rules kept, and scores each entry point and family", () => {
    const text = terminal(only(deepSample(), 0));
    expect(text).toMatch(
      /^lib 1.0.0\n\n +faults +cases\n +Wrong values +1 +1\n +Crashes +2 +3\n[^]*?Rules kept: 1 of 4 tested\n/,
    );
    const rows = [...text.matchAll(/^ {2}(\w[\w ]+?) +([\d.]+%) /gm)].map(
      ([, name, score]) => `${name} ${score}`,
    );
    expect(rows).toEqual([
      "reader file 0%",
      "reader stream 50.0%",
      "cut documents 100%",
      "writer pretty 100%",
      "tree dom 100%",
      "equality 100%",
    ]);
    expect(text).toContain("count/list: holds 129,999, then crash at 130,000 elements");
    expect(text).not.toContain("count/sexp");
    expect(text).not.toContain("--deep would");
  });

  it("of a plain run ends with what a deep one would add", () => {
    expect(terminal(only(deepSample(), 1))).toMatch(
      /\n--deep would add 2 readers \(stream, file\), 1 tree \(dom\) and large documents\.\n$/,
    );
  });

  it("shows what a derived case sent, and not its base's expectation", () => {
    const cut = brokenVia(LIST, { cut: true }, "accepts-invalid", "accepted", { input: textOf("[1,") });
    const text = terminal({ ...deepSample(), runs: [runOf("lib", [cut])] });
    expect(text).toContain("text input: [1,\n");
    expect(text).toContain("cut short, so reading it fails");
    expect(text).not.toContain("[1,2]");
  });

  it("has a matrix of writers against readers, in which a writer's fault costs no reader anything", () => {
    const text = terminal(interopSample());
    expect(text).toMatch(
      /java +js +python\n +java 1.0.0 text +- +1 W of 2 +1 W of 2\n +js 1.0.0 text +all 2 +- +1 R of 2\n/,
    );
    expect(text).toContain(
      "js 1.0.0: 3 passed, 1 spoilt by its writer\n  Reading what others wrote: 100% (3 of 3)\n",
    );
    expect(text.match(/FAIL ints/g)).toHaveLength(1);
    expect(renderMarkdown(interopSample())).toContain("| all 2 |  | **1 R of 2** |");
  });

  it("names a far-off test by its place in the suite", () => {
    const details = {
      "x/a.ion": { names: [], path: "../../../usr/lib/suite/x/a.ion", expectation: "", documents: [] },
    };
    expect(terminal({ ...resultsOf(runOf("lib", [failing("x/a.ion")])), details })).toContain(" x/a.ion:1\n");
  });
});
