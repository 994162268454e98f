import type { Revision } from "../../language/saving.ts";

/** Unsaved text is kept in the browser under its folder's id, as many folders are served at one address in turn. */
export function readDrafts(folder: string): Map<string, Revision> {
  const drafts = new Map<string, Revision>();
  try {
    for (const [key, json] of Object.entries(localStorage)) {
      const path = pathOfKey(folder, key);
      if (path !== undefined) drafts.set(path, JSON.parse(json));
    }
  } catch {
    // A browser that forbids storage has kept nothing.
  }
  return drafts;
}

/** With no draft, forgets the one that is kept. False if the browser refuses. */
export function keepDraft(folder: string, path: string, draft: Revision | undefined): boolean {
  try {
    if (draft) localStorage.setItem(prefixOf(folder) + path, JSON.stringify(draft));
    else localStorage.removeItem(prefixOf(folder) + path);
    return true;
  } catch {
    return !draft;
  }
}

export function pathOfKey(folder: string, key: string): string | undefined {
  return key.startsWith(prefixOf(folder)) ? key.slice(prefixOf(folder).length) : undefined;
}

function prefixOf(folder: string): string {
  return `workings draft ${folder} `;
}
