import { button, h } from "../browser/dom.js";
import { currentRoute, go } from "../browser/navigation.js";
import { parentOf } from "../model/route.js";
import { toggleTheme } from "../browser/theme.js";

const KEYS: [keys: string[], meaning: string][] = [
  [["/"], "Search"],
  [["j", "k"], "Next and previous row, or case"],
  [["←", "↑", "↓", "→"], "Move within a table"],
  [["Enter"], "Open"],
  [["Esc"], "Up one level"],
  [["t"], "Light or dark"],
  [["?"], "This list"],
];

export function showKeys(): void {
  const rows = KEYS.map(([keys, meaning]) => [
    h(
      "dt",
      {},
      keys.map((key) => h("kbd", {}, key)),
    ),
    h("dd", {}, meaning),
  ]);
  const dialog = h("dialog", { "aria-label": "Keys" }, h("h2", {}, "Keys"), h("dl", {}, rows));
  dialog.append(button("Close", () => dialog.close()));
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

const focusedCell = (): HTMLTableCellElement | undefined =>
  document.activeElement?.closest<HTMLTableCellElement>("main tbody td, main tbody th") ?? undefined;

function moveRow(step: 1 | -1): void {
  const rows = [...document.querySelectorAll<HTMLTableRowElement>("main tbody tr")].filter((row) =>
    row.querySelector("a"),
  );
  const cell = focusedCell();
  const row = rows[cell ? rows.indexOf(cell.parentElement as HTMLTableRowElement) + step : 0];
  (row?.cells[cell?.cellIndex ?? 0]?.querySelector("a") ?? row?.querySelector("a"))?.focus();
}

function moveColumn(step: 1 | -1): void {
  const links = [...(focusedCell()?.parentElement?.querySelectorAll<HTMLElement>("a") ?? [])];
  links[links.indexOf(document.activeElement as HTMLElement) + step]?.focus();
}

function advance(step: 1 | -1): void {
  if (!currentRoute().case) return moveRow(step);
  document.querySelector<HTMLElement>(`main a[rel=${step > 0 ? "next" : "prev"}]`)?.click();
}

const ANYWHERE: Record<string, () => void> = {
  "/": () => document.querySelector<HTMLInputElement>("input[name=q]")?.select(),
  j: () => advance(1),
  k: () => advance(-1),
  Escape: () => go(parentOf(currentRoute())),
  t: toggleTheme,
  "?": showKeys,
};

const IN_TABLE: Record<string, () => void> = {
  ArrowDown: () => moveRow(1),
  ArrowUp: () => moveRow(-1),
  ArrowRight: () => moveColumn(1),
  ArrowLeft: () => moveColumn(-1),
};

function actionFor({ key, target }: KeyboardEvent): (() => void) | undefined {
  const control = target as HTMLElement;
  if (control.matches("input[name=q]")) {
    return key === "Escape"
      ? () => control.blur()
      : key === "Enter" || key === "ArrowDown"
        ? () => moveRow(1)
        : undefined;
  }
  if (control.matches("select") || document.querySelector("dialog[open]")) return undefined;
  return ANYWHERE[key] ?? (focusedCell() && IN_TABLE[key]);
}

export function startKeyboard(): void {
  document.addEventListener("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
