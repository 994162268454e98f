// Paths of notebooks have `/` between their parts on every system.

/** Empty for a file at the top. */
export function folderOf(path: string): string {
  return path.split("/").slice(0, -1).join("/");
}

export function lastPart(path: string): string {
  return path.split("/").at(-1)!;
}

/** A book's index stands for the whole book. */
export function isIndex(path: string): boolean {
  return lastPart(path) === "index.md";
}
