import { stat } from "node:fs/promises";
import path from "node:path";
import type { ReadFile } from "../../language/gather.ts";
import { LIBRARY } from "../../language/sources.ts";
import { contains, listNotebooks, readerOf, type Folder } from "../folder.ts";

export interface Watch {
  /** Reads a file, and follows it from then on, even if it is missing. */
  readonly read: ReadFile;
  /** Follows a file, or the list of those in a folder. */
  readonly follow: (name: string) => Promise<void>;
  /** Gives a function that unsubscribes. */
  readonly subscribe: (listener: () => void) => () => void;
}

const INTERVAL = 150;

/** Looks at the files while a page is open. `fs.watch` misses editors that save by renaming, and network drives. */
export function watchFolder(folder: Folder): Watch {
  const stamps = new Map<string, string>();
  const listeners = new Set<() => void>();
  const reader = readerOf(folder);
  let listing: string | undefined;
  let looking = false;

  async function stampOf(name: string): Promise<string> {
    const facts = await stat(path.resolve(folder.base, name)).catch(() => undefined);
    return `${facts?.mtimeMs} ${facts?.size} ${facts?.ino}`;
  }

  async function look(): Promise<void> {
    const start = performance.now();
    const now = (await listNotebooks(folder)).join("\n");
    let changed = listing !== undefined && now !== listing;
    listing = now;
    for (const [name, earlier] of stamps) {
      const stamp = await stampOf(name);
      changed ||= stamp !== earlier;
      stamps.set(name, stamp);
    }
    if (changed) for (const listener of listeners) listener();
    looking = listeners.size > 0;
    if (looking) setTimeout(look, Math.max(INTERVAL, 5 * (performance.now() - start))).unref();
  }

  async function follow(name: string): Promise<void> {
    const inside = contains(folder.root, path.resolve(folder.base, name));
    if (inside && !name.startsWith(LIBRARY) && !stamps.has(name)) stamps.set(name, await stampOf(name));
  }

  return {
    follow,
    async read(name, mostBytes) {
      await follow(name);
      return reader(name, mostBytes);
    },
    subscribe(listener) {
      listeners.add(listener);
      if (!looking) void look();
      looking = true;
      return () => void listeners.delete(listener);
    },
  };
}
