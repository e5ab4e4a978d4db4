const STORAGE_KEY = "ion-conformance-theme";
const root = document.documentElement;

function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    // A sandboxed frame may not have one; the choice then lasts as long as the page.
    return undefined;
  }
}

export function toggleTheme(): void {
  root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
  storage()?.setItem(STORAGE_KEY, root.dataset.theme);
}

/** Follows the system until the reader chooses. */
export function startTheme(): void {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const follow = (): void => {
    root.dataset.theme = storage()?.getItem(STORAGE_KEY) ?? (prefersDark.matches ? "dark" : "light");
  };
  prefersDark.addEventListener("change", follow);
  follow();
}
