import type { Verdict } from "../../../format/results.js";
import { formatCount } from "../../../common/wording.js";
import { button, h, type Child } from "../browser/dom.js";
import { bookmarkedRows } from "../browser/navigation.js";
import type { Column } from "../model/report.js";
import { hrefOf, type Route } from "../model/route.js";

/** Verdicts differ in shape as well as colour. */
const GLYPHS: Record<Verdict, string> = { pass: "✓", fail: "✕", error: "!", skip: "–", erratum: "E" };
const PAGE_ROWS = 100;

export function mark(verdict: Verdict): HTMLElement {
  return h("span", { class: `mark ${verdict}`, role: "img", "aria-label": verdict }, GLYPHS[verdict]);
}

export function tag(text: string, title?: string): HTMLElement {
  return h("span", { class: "tag", title }, text);
}

export function link(route: Route, ...children: Child[]): HTMLAnchorElement {
  return h("a", { href: hrefOf(route) }, children);
}

/** A view's title, which takes the focus on arrival, with a note beside it. */
export function heading(title: string, ...note: Child[]): HTMLElement {
  return h(
    "div",
    { class: "heading" },
    h("h1", { tabindex: -1 }, title),
    h("span", { class: "muted" }, note),
  );
}

/** Links to the matrix, area, file and test above a place, keeping the route's filters below the matrix. */
export function breadcrumbs(route: Route, { area, file, test }: Route): HTMLElement {
  const filters = { ...route, view: undefined, file: undefined, test: undefined, case: undefined };
  const name = area && file?.startsWith(`${area}/`) ? file.slice(area.length + 1) : file;
  const crumbs = [
    link({}, "Matrix"),
    route.cause && link({ view: "causes", impl: route.impl }, "Faults"),
    area && link({ ...filters, area }, area),
    file && link({ ...filters, area, file }, name),
    test && link({ ...filters, area, file, test }, test),
  ];
  const items = crumbs.map((crumb) => crumb && h("li", {}, crumb));
  return h("nav", { class: "breadcrumbs", "aria-label": "Breadcrumbs" }, h("ol", {}, items));
}

export function columnHeading({ label, implementation }: Column, chosen = false): HTMLElement {
  const version = h("small", { title: implementation.version }, implementation.version);
  return h("th", { scope: "col", class: chosen && "chosen" }, label, version);
}

/** Prose in which `backticks` mark code. */
export function withCode(text: string): Child {
  return text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? h("code", {}, part) : part));
}

export function empty(message: string): HTMLElement {
  return h("p", { class: "empty" }, message);
}

/** A table whose rows are made a page at a time, as the reader nears its end. */
export function lazyTable(className: string, headings: Child, rows: readonly (() => HTMLElement)[]): Child {
  const body = h("tbody");
  const more = button("", () => grow(PAGE_ROWS), { class: "more" });
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && grow(PAGE_ROWS),
    {
      rootMargin: "400px",
    },
  );
  function grow(count: number): void {
    const start = body.childElementCount;
    for (const row of rows.slice(start, start + count)) body.append(row());
    const left = rows.length - body.childElementCount;
    more.textContent = `Show more (${formatCount(left)} rows left)`;
    more.hidden = left === 0;
  }
  grow(Math.max(PAGE_ROWS, bookmarkedRows()));
  observer.observe(more);
  const table = h("table", { class: className }, h("thead", {}, h("tr", {}, headings)), body);
  return [h("div", { class: "sheet" }, table), more];
}
