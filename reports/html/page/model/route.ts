const PLACE_KEYS = ["view", "area", "file", "test", "case"] as const;
export const FILTER_KEYS = [
  "q",
  "impl",
  "verdict",
  "encoding",
  "version",
  "kind",
  "disagree",
  "cause",
  "erratum",
  "effect",
  "rule",
  "entry",
  "blame",
] as const;
const KEYS = [...PLACE_KEYS, ...FILTER_KEYS];

/** All that decides what the page shows. It lives in the URL's fragment, so a link keeps the view. */
export type Route = Partial<Record<(typeof KEYS)[number], string>>;

export function parseRoute(fragment: string): Route {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ""));
  return Object.fromEntries(KEYS.flatMap((key) => (parameters.get(key) ? [[key, parameters.get(key)]] : [])));
}

export function hrefOf(route: Route): string {
  const parameters = new URLSearchParams(KEYS.flatMap((key) => (route[key] ? [[key, route[key]]] : [])));
  return `#${parameters.toString().replaceAll("%2F", "/")}`;
}

/** Whether `text` is what a route holds. A URL cannot carry a lone surrogate, and replaces it. */
export function isRouted(routed: string, text: string): boolean {
  return routed === text || (routed.includes("\ufffd") && routed === text.replace(/\p{Cs}/gu, "\ufffd"));
}

/** A filter that picks cases by their results would distort scores, so it turns the matrix into a list. */
export function showsList({
  view,
  file,
  q,
  verdict,
  disagree,
  cause,
  erratum,
  rule,
  entry,
  kind,
}: Route): boolean {
  return (
    view === "cases" ||
    kind === "derived" ||
    Boolean(file ?? q ?? verdict ?? disagree ?? cause ?? erratum ?? rule ?? entry)
  );
}

/** The filters that the matrix shares with lists. */
export function scopeOf({ impl, encoding, version, kind }: Route): Route {
  return { impl, encoding, version, kind };
}

/** One level up: from a case to its list, and from there by test, file and area to the matrix. */
export function parentOf(route: Route): Route {
  if (route.case) return { ...route, case: undefined };
  if (route.test) return { ...route, test: undefined };
  if (route.file) return { ...route, file: undefined };
  if (route.cause) return { view: "causes", impl: route.impl };
  if (route.erratum) return { view: "errata" };
  if (route.rule) return { view: "rules" };
  if (route.entry) return { view: route.blame ? "interop" : "entries" };
  return {};
}
