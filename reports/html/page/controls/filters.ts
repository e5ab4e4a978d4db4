import { h, type Child } from "../browser/dom.js";
import { currentRoute, refine } from "../browser/navigation.js";
import type { Report } from "../model/report.js";
import { FILTER_KEYS, hrefOf, isRouted, type Route } from "../model/route.js";

type Choice = [value: string, label: string];

export interface FilterBar {
  element: HTMLElement;
  show(route: Route): void;
}

const VERDICTS: Choice[] = [
  ["failing", "Fail or error"],
  ["fail", "Fail"],
  ["error", "Error"],
  ["pass", "Pass"],
  ["skip", "Skip"],
  ["erratum", "Erratum"],
];
const KINDS: Choice[] = [
  ["read", "Reading"],
  ["write", "Writing"],
  ["dsl", "DSL tests"],
  ["vector", "Vectors"],
  ["replacement", "Replacements"],
  ["inherited", "1.0 text under 1.1"],
  ["derived", "Derived"],
];
/** Views that are not made of cases, and so heed no filter but the implementation. */
const SUMMARIES = ["causes", "rules", "entries", "sizes"];
/** Views that are of every implementation. */
const SURVEYS = ["compare", "interop"];

function apply(change: Route, replace = false): void {
  const route = currentRoute();
  const staysInView = route.view === "cases" || (SUMMARIES.includes(route.view ?? "") && "impl" in change);
  // A cause is numbered within one implementation.
  const cause = "impl" in change ? undefined : route.cause;
  refine(
    {
      ...route,
      view: staysInView ? route.view : undefined,
      case: undefined,
      cause,
      effect: staysInView ? route.effect : undefined,
      ...change,
    },
    replace,
  );
}

function menu(key: keyof Route, name: string, choices: Choice[]): FilterBar {
  const options = choices.map(([, label]) => h("option", {}, label));
  const select = h("select", { name: key, "aria-label": name }, h("option", {}, `${name}: all`), options);
  select.addEventListener("change", () => apply({ [key]: choices[select.selectedIndex - 1]?.[0] }));
  return {
    element: select,
    show(route) {
      select.selectedIndex = 1 + choices.findIndex(([value]) => isRouted(route[key] ?? "", value));
      select.classList.toggle("active", select.selectedIndex > 0);
    },
  };
}

function searchBox(): FilterBar {
  const placeholder = "Search cases and messages";
  const input = h("input", {
    type: "search",
    name: "q",
    placeholder,
    "aria-label": "Search",
    spellcheck: "false",
  });
  // One search is one step back in the history, not one for each key.
  input.addEventListener("input", () => apply({ q: input.value }, Boolean(currentRoute().q)));
  return {
    element: input,
    show({ q = "" }) {
      if (input.value !== q) input.value = q;
    },
  };
}

function disagreement(): FilterBar {
  const input = h("input", { type: "checkbox", name: "disagree" });
  input.addEventListener("change", () => apply({ disagree: input.checked ? "1" : undefined }));
  const title = "Cases that one implementation passes and another fails";
  return {
    element: h("label", { title }, input, "Implementations disagree"),
    show: ({ disagree }) => (input.checked = Boolean(disagree)),
  };
}

function clearLink(): FilterBar {
  const link = h("a", {}, "Clear");
  return {
    element: link,
    show({ view, area, file, test, ...rest }) {
      link.href = hrefOf({ view, area, file, test, case: rest.case });
      link.style.visibility = FILTER_KEYS.some((key) => rest[key]) ? "" : "hidden";
    },
  };
}

/** Built once and kept, so that typing in it never loses the focus. */
export function filterBar({ columns }: Report): FilterBar {
  const implementations = columns.map(({ label }): Choice => [label, label]);
  const several = columns.length > 1;
  const controls = [
    searchBox(),
    ...(several ? [menu("impl", "Implementation", implementations)] : []),
    menu("verdict", "Verdict", VERDICTS),
    menu("encoding", "Encoding", [
      ["text", "Text"],
      ["binary", "Binary"],
    ]),
    menu("version", "Version", [
      ["1.0", "Ion 1.0"],
      ["1.1", "Ion 1.1"],
    ]),
    menu("kind", "Kind", KINDS),
    ...(several ? [disagreement()] : []),
    clearLink(),
  ];
  const children: Child = controls.map(({ element }) => element);
  const element = h("div", { class: "filters", role: "search" }, children);
  return {
    element,
    show(route) {
      element.classList.toggle("brief", SUMMARIES.includes(route.view ?? ""));
      element.classList.toggle("bare", SURVEYS.includes(route.view ?? ""));
      for (const control of controls) control.show(route);
    },
  };
}
