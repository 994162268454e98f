import { lastPart } from "../language/paths.ts";

/** A browser may still be reading the file well after the click. */
const KEPT_FOR = 60_000;

/** Hands a file to the browser to save, under the last part of its path. */
export function download(path: string, content: Blob | string, type?: string): void {
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content);
  Object.assign(document.createElement("a"), { href, download: lastPart(path) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR);
}

export function downloadNotebook({ path, text }: { path: string; text: string }): void {
  download(path, text, "text/markdown");
}
