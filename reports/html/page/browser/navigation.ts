import { hrefOf, parseRoute, type Route } from "../model/route.js";

/** Where the reader was in a view, so that coming back finds the same place. */
interface Bookmark {
  scroll: number;
  /** Which of the view's links had the focus. */
  link: number;
  rows: number;
}

const bookmarks = new Map<string, Bookmark>();
let shown = "";
let draw: (route: Route) => void;

export function currentRoute(): Route {
  return parseRoute(location.hash);
}

const links = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("main a")];

/** How many rows the view had grown to when it was left. */
export function bookmarkedRows(): number {
  return bookmarks.get(hrefOf(currentRoute()))?.rows ?? 0;
}

function redraw(moveFocus: boolean): void {
  const link = links().indexOf(document.activeElement as HTMLElement);
  bookmarks.set(shown, { scroll: scrollY, link, rows: document.querySelectorAll("main tbody tr").length });
  const route = currentRoute();
  shown = hrefOf(route);
  draw(route);
  const bookmark = moveFocus ? bookmarks.get(shown) : undefined;
  scrollTo(0, bookmark?.scroll ?? 0);
  if (!moveFocus) return;
  (links()[bookmark?.link ?? -1] ?? document.querySelector<HTMLElement>("main h1"))?.focus({
    preventScroll: true,
  });
}

export function go(route: Route): void {
  location.hash = hrefOf(route);
}

/** Shows a route and leaves the focus in the control that asked. `replace` keeps it out of the history. */
export function refine(route: Route, replace = false): void {
  history[replace ? "replaceState" : "pushState"](null, "", hrefOf(route));
  redraw(false);
}

export function startNavigation(drawRoute: (route: Route) => void): void {
  draw = drawRoute;
  history.scrollRestoration = "manual";
  addEventListener("hashchange", () => redraw(true));
  shown = hrefOf(currentRoute());
  draw(currentRoute());
}
