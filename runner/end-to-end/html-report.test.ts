import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { rerunCommand, type Results } from "../../reports/index.js";
import {
  ACTIVE_CHARACTER,
  failing,
  hostile,
  IDS,
  passing,
  resultsOf,
  runOf,
  sample,
  skipped,
} from "../../reports/testing/sample.js";
import { brokenVia, deepSample, derived, interopSample, LIST } from "../../reports/testing/deep-sample.js";
import { writeReports } from "../cli/output/report-files.js";
import { runSuite } from "../run/run-suite.js";
import { needs } from "../testing/needs.js";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

describe.runIf(needs("Chromium", executablePath))("the HTML report in a browser", () => {
  let browser: Browser;
  let folder: string;
  let page: Page;
  let surprises: string[];
  let files = 0;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "ion-html-"));
    browser = await chromium.launch({ executablePath, args: FLAGS });
  });
  afterEach(async () => {
    await page.context().close();
    expect(surprises).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function open(results: Results, fragment = "", options: BrowserContextOptions = {}) {
    const path = join(folder, `${files++}.html`);
    await writeReports(results, [{ format: "html", path }]);
    const url = pathToFileURL(path).href;
    surprises = [];
    page = await (await browser.newContext({ offline: true, ...options })).newPage();
    page.on("pageerror", (error) => surprises.push(error.message));
    page.on("console", (message) => surprises.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || surprises.push(request.url()));
    await page.goto(url + fragment);
    await page.waitForSelector("h1");
  }

  const eventually = (read: () => Promise<unknown>) => expect.poll(read, { timeout: 30_000 });
  const title = () => eventually(() => page.textContent("h1"));
  const texts = (selector: string) => eventually(() => page.locator(selector).allTextContents());
  const listed = () => texts(".cases tr:not(.group) th a");
  const follow = (name: string) => page.locator("main").getByRole("link", { name, exact: true }).click();

  it("scores the versions apart, and shows a skipped one as skipped", async () => {
    await open(sample());
    await texts(".total th a, .total b").toEqual([
      "Ion 1.0 reading",
      "100%",
      "50.0%",
      "Ion 1.1 reading",
      "100%",
      "skipped",
    ]);
    const segments = await page
      .locator(".total [data-label=faulty] i")
      .evaluateAll((all) => all.map((i) => `${i.className} ${i.style.flexGrow}`));
    expect(segments).toEqual(["pass 2", "fail 1", "error 1", "skip 1"]);
  });

  it("gives writing a row of its own, which opens on its areas", async () => {
    const cases = [
      failing("x/a.ion"),
      passing("x/b.ion"),
      skipped("x/a.ion [write]", "it misreads the document", { kind: "write" }),
      passing("x/b.ion [write]", { kind: "write" }),
    ];
    await open(resultsOf(runOf("lib", cases)));
    await texts(".total th a, .total .score").toEqual([
      "Ion 1.0 reading",
      "50.0%1 fail",
      "Ion 1.0 writing",
      "100%1 not judged",
    ]);
    await follow("Ion 1.0 writing");
    await texts("tbody th a").toEqual(["Ion 1.0 writing", "x"]);
  });

  it("drills from the matrix to a failing case and back", async () => {
    await open(sample());
    await page.locator("tr", { hasText: "data_model" }).locator("[data-label=faulty] a").click();
    await listed().toEqual(["an address / it's nested", "a cut int"]);
    await texts(".glimpse").toEqual(["{name:a,'post code':10115}", "22"]);
    await follow("an address / it's nested");
    await texts(".answer[open] mark").toEqual(["  'post code': 10115", "  'post code': 10116"]);
    await texts(".answer[open] .path").toEqual(['[0].addresses[1]["post code"]']);
    await texts(".answer summary b").toEqual(["faulty", "sound"]);
    await texts(".answer[open] .rerun code").toEqual([rerunCommand(sample().runs[1], IDS.city)]);
    const { source, expectation, documents } = sample().details[IDS.city];
    await texts(".card.pair pre").toEqual([source, expectation, documents[0].text]);
    await follow("Next ›");
    await texts(".listing .fault td").toEqual(["4", "1", "22", "the int is cut short"]);
    for (const expected of ["an address / it's nested", "conformance/data_model", "Matrix"]) {
      await page.goBack();
      await title().toBe(expected);
    }
    expect(await page.getAttribute(":focus", "title")).toBe("faulty: 0 pass, 1 fail, 1 error, 0 skip");
  });

  it("drills into a real run, down to the annotated bytes", async () => {
    const tests = join(folder, "real.ion");
    writeFileSync(tests, '(ion_1_0 "wrong" (binary "B2 21 02") (produces [3])) (ion_1_0 "right" (produces))');
    await open(await runSuite({ paths: [tests] }));
    await page.locator(".total [data-label=reference] a").first().click();
    await listed().toEqual(["wrong"]);
    await follow("wrong");
    await texts(".answer[open] mark").toEqual(["  3", "  2"]);
    expect(await page.locator(".listing tbody tr").nth(2).locator("td").allTextContents()).toEqual([
      "5",
      "2",
      "21 02",
      "  2,",
    ]);
    await follow("Matrix");
    await texts(".total th a").toEqual(["Ion 1.0 reading", "Ion 1.0 writing"]);
  });

  it("drills by area, file and test", async () => {
    await open(sample());
    await follow("conformance/data_model");
    await follow("struct.ion");
    await follow("an address");
    await title().toBe("an address");
    await texts(".breadcrumbs a").toEqual(["Matrix", "conformance/data_model", "struct.ion"]);
    await listed().toEqual(["an address / it's nested"]);
  });

  it("searches and filters, and a link keeps the view", async () => {
    await open(sample());
    await page.getByLabel("Implementations disagree").check();
    await listed().toEqual(["an address / it's nested", "a cut int"]);
    await page.getByLabel("Encoding").selectOption("Binary");
    await page.reload();
    await listed().toEqual(["a cut int"]);
    expect(await page.getByLabel("Implementations disagree").isChecked()).toBe(true);
    await page.getByRole("link", { name: "Clear" }).click();
    await title().toBe("Matrix");
    await page.getByLabel("Search").pressSequentially("POST 10115");
    await listed().toEqual(["an address / it's nested"]);
    await page.getByLabel("Search").clear();
    await page.getByLabel("Version").selectOption("Ion 1.1");
    await texts(".total th a").toEqual(["Ion 1.1 reading"]);
    await page.getByLabel("Verdict").selectOption("Skip");
    await listed().toEqual(["adds"]);
  });

  it("judges by one encoding's checks when filtered to it", async () => {
    const mixed = failing("a.ion");
    mixed.checks.push({ encoding: "binary", verdict: "pass", violations: [] });
    await open(resultsOf(runOf("lib", [mixed])), "#encoding=binary");
    await texts(".total b").toEqual(["100%"]);
    await page.getByLabel("Encoding").selectOption("Text");
    await texts(".total b").toEqual(["0%"]);
  });

  it("leads from errata and causes to their cases", async () => {
    await open(sample(), "#view=errata");
    expect(await page.textContent(".erratum")).toContain("The macro moved.");
    await follow("1 case covered");
    await listed().toEqual(["a stale address"]);
    await page.getByRole("link", { name: "Faults", exact: true }).click();
    await follow("it crashed");
    await listed().toEqual(["a cut int"]);
  });

  const tab = (name: string) => page.locator("header").getByRole("link", { name, exact: true }).click();

  it("leads with faults by effect, and copies one as a bug report", async () => {
    await open(deepSample(), "", { permissions: ["clipboard-read", "clipboard-write"] });
    await texts(".overview .card:first-child b").toEqual(["1", "2", "1", "1", "1 of 4", "0 of 4"]);
    await texts(".total b").toEqual(["20.0%", "100%"]);
    await page.getByRole("link", { name: "Refuses valid data" }).click();
    await texts(".causes .input").toEqual(["-0x1"]);
    await follow("Negative hex is refused");
    await listed().toEqual(["long hex", "hex"]);
    await page.getByRole("button", { name: "Copy as a bug report" }).click();
    await texts(".bug-report button").toEqual(["Copied as Markdown"]);
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    for (const part of [
      "Version: `lib 1.0.0`",
      "Entry point: `plain reader`",
      "**Input (text)**\n\n```text\n-0x1\n```",
      "(produces -0x1)",
      "rejected valid Ion: bad sign",
      "A hex int may be negative.",
      "https://example.invalid/text.html#hex",
    ])
      expect(copied).toContain(part);
  });

  it("leads from rules, entry points, sizes and the comparison to their cases", async () => {
    await open(deepSample(), "#view=rules");
    await texts("[data-label=lib] small").toEqual(["1 failing", "2 failing", "deep only", "1 failing"]);
    await page.locator("tr", { hasText: "A hex int" }).locator("[data-label=lib] a").click();
    await listed().toEqual(["long hex", "hex"]);
    expect(await page.getAttribute(".callout .outside", "href")).toBe(
      "https://example.invalid/text.html#hex",
    );
    await tab("Entry points");
    await page.locator("tr", { hasText: "reader stream" }).locator("a").click();
    await listed().toEqual(["a list [reader stream walk true]"]);
    await tab("Sizes");
    await texts(".sizes td .good").toEqual(["holds 200,000 elements"]);
    await tab("Compare");
    await texts("tr:has-text('What it corrupts') td").toEqual([
      "1 faultexpected -0., found 0.-0.",
      "nothing found",
    ]);
    await follow("holds 129,999, then crash at 130,000 elements");
    await title().toBe("sizes: list 200000");
  });

  it("opens results of interoperation on writers against readers, and says whose fault a loss is", async () => {
    await open(interopSample());
    await title().toBe("Interoperation");
    const cells = await page
      .locator(".interop tbody tr:not(.group)")
      .evaluateAll((rows) =>
        rows.map((row) =>
          [...row.querySelectorAll("td")].map((cell) => (cell.querySelector("a") ?? cell).textContent),
        ),
      );
    expect(cells).toEqual([
      ["", "1 lost by the writer", "1 lost by the writer"],
      ["all 2 survive", "", "1 lost by the reader"],
      ["all 2 survive", "all 2 survive", ""],
    ]);
    await follow("1 lost by the reader");
    await page.locator(".cases tr:not(.group) th a").click();
    await texts(".answer[open] figure:has-text('Input') pre").toEqual(["[1,2,]"]);
    expect(await page.textContent(".answer[open] .facts")).toContain("At faultthe reader");
    await tab("Faults");
    await texts("h2 .muted").toEqual([
      " 1.0.0, 0 faults in 0 cases",
      " 1.0.0, 0 faults in 0 cases",
      " 1.0.0, 1 fault in 1 case",
    ]);
  });

  it("counts every derived case of a large run, and holds few", async () => {
    const via = { reader: "stream" };
    const cases = Array.from({ length: 5000 }, (_, n) =>
      n % 10 ? derived(`${LIST}${n}`, via) : brokenVia(`${LIST}${n}`, via, "crash", "panic"),
    );
    await open(resultsOf(runOf("lib", [passing(LIST), ...cases])), "#view=entries");
    await texts(".score").toEqual(["90.0%500 error"]);
    await tab("Cases");
    await texts("[role=status]").toEqual(["26 cases"]);
  });

  it("scores a write under the version that each implementation wrote, and gives an untried version one line", async () => {
    const write = (ionVersion: "1.0" | "1.1") => passing("a.ion [write]", { kind: "write", ionVersion });
    const draft = skipped("b.ion", "no", { ionVersion: "1.1" });
    const results = resultsOf(runOf("old", [write("1.0"), draft]), runOf("new", [write("1.1")]));
    await open(results);
    await texts(".total th a, .total b").toEqual([
      "Ion 1.0 writing",
      "100%",
      "no score",
      "Ion 1.1 writing",
      "no score",
      "100%",
    ]);
    await page.getByLabel("Implementation", { exact: true }).selectOption("old");
    await texts(".total th a, .footnote:has-text('1.1')").toEqual([
      "Ion 1.0 writing",
      "Ion 1.1 was not attempted.",
    ]);
  });

  it("works from the keyboard alone", async () => {
    await open(sample());
    for (const key of ["j", "ArrowDown", "j", "ArrowRight", "ArrowRight", "Enter"])
      await page.keyboard.press(key);
    await title().toBe("conformance/data_model");
    for (const key of ["j", "j", "Enter"]) await page.keyboard.press(key);
    await title().toBe("an address / it's nested");
    for (const [key, expected] of [
      ["j", "a cut int"],
      ["Escape", "conformance/data_model"],
      ["Escape", "Matrix"],
    ]) {
      await page.keyboard.press(key);
      await title().toBe(expected);
    }
    await page.keyboard.type("/cut");
    await listed().toEqual(["a cut int"]);
  });

  it("follows the system's theme until told otherwise", async () => {
    await open(sample(), "", { colorScheme: "dark" });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(15, 19, 26)");
    await page.getByRole("button", { name: "Theme" }).click();
    expect(await background()).toBe("rgb(246, 247, 249)");
  });

  it("makes rows only as they are needed", async () => {
    const cases = Array.from({ length: 8000 }, (_, n) => passing(`a.ion: case ${n}`));
    await open(resultsOf(runOf("lib", cases)), "#view=cases");
    expect(await page.locator("tbody tr").count()).toBe(100);
    await page.keyboard.press("End");
    await eventually(() => page.locator("tbody tr").count()).toBeGreaterThan(100);
  });

  it("keeps hostile text inert, and within a phone's width, in every view that a link reaches", async () => {
    await open(hostile(), "", { viewport: { width: 360, height: 700 } });
    const fragments = new Set(["#"]);
    let sawAnswer = false;
    for (const fragment of fragments) {
      const view = await page.evaluate((hash) => {
        history.replaceState(null, "", hash);
        dispatchEvent(new HashChangeEvent("hashchange"));
        const { scrollWidth, clientWidth } = document.documentElement;
        return {
          links: [...document.querySelectorAll("a[href]")].map((link) => link.getAttribute("href")),
          text: document.body.textContent,
          injected: "hacked" in window || document.querySelector("body img, body script") !== null,
          overflow: scrollWidth > clientWidth,
        };
      }, fragment);
      expect(view).toMatchObject({ injected: false, overflow: false });
      expect(view.text).not.toMatch(ACTIVE_CHARACTER);
      expect(view.text).not.toContain("No such case");
      sawAnswer ||= view.text.includes("Standard error</script><script>");
      for (const link of view.links) fragments.add(link);
    }
    expect(sawAnswer).toBe(true);
    expect([...fragments].filter((link) => !link.startsWith("#"))).toEqual([]);
  });
});
