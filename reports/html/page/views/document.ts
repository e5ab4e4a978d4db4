import { listingText } from "../../../terminal/listing.js";
import type { DocumentRecord, ListingRow, Rendering } from "../../../format/results.js";
import { countOf } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";

export function figure(caption: Child, content: Child): HTMLElement {
  return h("figure", {}, h("figcaption", {}, caption), content);
}

/** Focusable, so that it can be scrolled from the keyboard. */
export function codeBlock(text: string): HTMLElement {
  return h("pre", { tabindex: 0 }, text || h("span", { class: "muted" }, "(empty)"));
}

function listingRow(row: ListingRow): HTMLElement {
  const located = row.length > 0 || row.fault;
  const cells = [
    located ? String(row.offset) : "",
    row.length > 0 ? String(row.length) : "",
    row.hex,
    listingText(row),
  ];
  return h(
    "tr",
    { class: row.fault && "fault" },
    cells.map((text) => h("td", {}, text)),
  );
}

function listing(rows: readonly ListingRow[]): HTMLElement {
  const headings = ["Offset", "Length", "Hex", "Text"].map((text) => h("th", { scope: "col" }, text));
  const table = h("table", {}, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, rows.map(listingRow)));
  return h("div", { class: "listing", tabindex: 0 }, table);
}

export function documentFigure(label: string, record: DocumentRecord): HTMLElement {
  const size = `${record.truncated ? "the start of " : ""}${countOf(record.length, "byte")}`;
  const content = record.listing?.length
    ? listing(record.listing)
    : codeBlock(record.text ?? record.hex ?? "");
  return figure([label, h("span", { class: "muted" }, ` ${size}`)], content);
}

/** Values as text, with the lines of the first one that differs marked. */
export function renderingFigure(side: "Expected" | "Actual", { text, marked }: Rendering): HTMLElement {
  if (text === "") return figure(side, h("pre", { class: "muted" }, "(no values)"));
  if (!marked) return figure(side, codeBlock(text));
  const lines = text.split("\n");
  const part = (start: number, end?: number): string => lines.slice(start, end).join("\n");
  const [first, last] = marked;
  const highlight = h("mark", { class: side.toLowerCase() }, part(first, last + 1));
  const block = h("pre", { tabindex: 0 }, first > 0 && `${part(0, first)}\n`, highlight, part(last + 1));
  // It has no size until it is on the page and its answer is open.
  const observer = new ResizeObserver(() => {
    if (block.clientHeight === 0) return;
    block.scrollTop = highlight.offsetTop - block.clientHeight / 3;
    observer.disconnect();
  });
  observer.observe(block);
  return figure(side, block);
}
