const KEY = "workings theme";

/** `light` or `dark`; empty to follow the system. */
export function presentTheme(): string {
  return document.documentElement.dataset.theme ?? "";
}

export function setTheme(theme: string): void {
  document.documentElement.dataset.theme = theme;
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // Where storage is forbidden, the choice lasts until the page is closed.
  }
}

/** For a page of our own: the embedded element leaves its host's colours alone. */
export function restoreTheme(): void {
  try {
    document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? "";
  } catch {
    // A browser that forbids storage has kept nothing.
  }
}
