import { takingTurns } from "../../engine/turns.ts";
import { collect, type Need } from "../../language/collect.ts";
import { parseDocument } from "../../language/markdown/parse.ts";
import type { Renaming, Revision, Saved, Served } from "../../language/saving.ts";
import { tableKey, type Source, type Sources } from "../../language/sources.ts";
import { getJson, postJson } from "../hosts/request.ts";
import { keepDraft, pathOfKey, readDrafts } from "./drafts.ts";

/** Drafts are written to the browser's storage this often, in ms, which keeps that work out of a keystroke. */
const KEEPING = 300;

/** The folder's files as they are on disk, with the text that is not yet saved laid over them. */
export class Workspace {
  readonly served: Served;
  readonly drafts: Map<string, Revision>;
  /** The drafts that the browser had no room for. */
  readonly unkept = new Set<string>();
  private readonly disk = new Map<string, Source>();
  private readonly parsed = new Map<string, Source & { kind: "notebook" }>();
  private readonly toKeep = new Set<string>();
  private readonly listeners = new Set<() => void>();
  /** A reading of the disk that overlapped a save would take our own writing for another program's. */
  private readonly inTurn = takingTurns();

  constructor(served: Served, known: Sources["files"] = {}) {
    this.served = served;
    this.drafts = readDrafts(served.id);
    for (const [key, source] of Object.entries(known)) this.disk.set(key, source);
    addEventListener("storage", (event) => this.followOtherTab(event));
    document.addEventListener("visibilitychange", () => this.keep());
    addEventListener("beforeunload", (event) => {
      this.keep();
      if (this.unkept.size) event.preventDefault();
    });
  }

  textOf(path: string): string | undefined {
    return this.drafts.get(path)?.text ?? this.textOnDisk(path) ?? undefined;
  }

  /** Null if the file is gone, or cannot be read. */
  textOnDisk(path: string): string | null {
    const source = this.disk.get(path);
    return source?.kind === "notebook" ? source.document.text : null;
  }

  /** The drafts whose files have changed on disk since they were begun. */
  get conflicts(): Revision[] {
    return [...this.drafts.values()].filter(({ path, base }) => this.disk.has(path) && base !== this.textOnDisk(path));
  }

  /** `base` is the text on disk that this one is meant to replace. */
  edit(path: string, text: string, base = this.baseOf(path)): void {
    this.setDraft(path, text === this.textOnDisk(path) ? undefined : { ...this.drafts.get(path), path, base, text });
  }

  /** It stays with the draft, so the scenarios follow only if that is saved. */
  noteRenaming(path: string, renaming: Renaming): void {
    const draft = this.drafts.get(path);
    if (draft) this.setDraft(path, { ...draft, renamed: [...(draft.renamed ?? []), renaming] });
  }

  discard(path: string): void {
    this.setDraft(path, undefined);
  }

  /** All that these notebooks need. A file that a draft is the first to name is fetched. */
  sources(entries: readonly string[]): Promise<Sources> {
    return collect(entries, (need) => this.source(need));
  }

  async source(need: Need): Promise<Source> {
    const key = tableKey(need.path, need.options ?? {});
    const text = need.kind === "notebook" ? this.drafts.get(key)?.text : undefined;
    if (text !== undefined) return this.parse(key, text);
    if (this.disk.has(key)) return this.disk.get(key)!;
    try {
      const source = await fetchSource(need);
      this.disk.set(key, source);
      return source;
    } catch {
      return { kind: "unreadable", reason: "the server does not answer: start it again with workings serve" };
    }
  }

  /** Parsed once for each version. */
  parse(path: string, text: string): Source & { kind: "notebook" } {
    if (this.parsed.get(path)?.document.text !== text)
      this.parsed.set(path, { kind: "notebook", document: parseDocument(text) });
    return this.parsed.get(path)!;
  }

  /** Takes what `read` gives as the files on disk, and looks again at those with drafts. */
  refresh(read: () => Promise<Sources["files"]>): Promise<void> {
    return this.inTurn(async () => {
      if ((await getJson<Served>("/-/folder")).id !== this.served.id)
        throw new Error(
          "Another folder is served at this address now: reload the page. Unsaved work stays with its own.",
        );
      const files = new Map(Object.entries(await read()));
      for (const path of this.drafts.keys())
        if (!files.has(path)) files.set(path, await fetchSource({ kind: "notebook", path }));
      this.disk.clear();
      for (const [key, source] of files) this.disk.set(key, source);
      for (const { path, text } of [...this.drafts.values()]) if (text === this.textOnDisk(path)) this.discard(path);
      this.emit();
    });
  }

  /** Writes every draft, and resolves to the server's news. What is typed meanwhile stays a draft. */
  save(asUtf8 = false): Promise<string> {
    return this.inTurn(async () => {
      const files = [...this.drafts.values()];
      const { news } = await this.post<Saved>("/-/save", { files, asUtf8 }).catch(async (error) => {
        if (statusOf(error) === 409) for (const { path } of files) await this.reread(path);
        throw error;
      });
      for (const { path, text, renamed = [] } of files) {
        const present = this.textOf(path) ?? text;
        const draft = this.drafts.get(path);
        if (draft) this.drafts.set(path, { ...draft, renamed: draft.renamed?.slice(renamed.length) });
        this.disk.set(path, this.parse(path, text));
        this.edit(path, present, text);
      }
      return news;
    });
  }

  async post<T>(url: string, body: object): Promise<T> {
    return (await postJson(url, { folder: this.served.id, ...body })).json();
  }

  /** Gives a function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private baseOf(path: string): string | null {
    return this.drafts.has(path) ? this.drafts.get(path)!.base : this.textOnDisk(path);
  }

  private setDraft(path: string, draft: Revision | undefined): void {
    if (draft) this.drafts.set(path, draft);
    else this.drafts.delete(path);
    if (this.toKeep.size === 0) setTimeout(() => this.keep(), KEEPING);
    this.toKeep.add(path);
    this.emit();
  }

  private keep(): void {
    const before = this.unkept.size;
    for (const path of this.toKeep) {
      if (keepDraft(this.served.id, path, this.drafts.get(path))) this.unkept.delete(path);
      else this.unkept.add(path);
    }
    this.toKeep.clear();
    if (this.unkept.size !== before) this.emit();
  }

  private async reread(path: string): Promise<void> {
    this.disk.set(path, await fetchSource({ kind: "notebook", path }));
    this.emit();
  }

  /** Tabs share their drafts, so that one cannot write over what another has kept. */
  private followOtherTab({ key, newValue }: StorageEvent): void {
    const path = pathOfKey(this.served.id, key ?? "");
    if (path === undefined || this.toKeep.has(path)) return;
    if (newValue) this.drafts.set(path, JSON.parse(newValue));
    else this.drafts.delete(path);
    this.emit();
  }

  private emit(): void {
    for (const listener of [...this.listeners]) listener();
  }
}

/** The HTTP status with which the server refused. */
export function statusOf(error: unknown): number | undefined {
  return (error as { status?: number }).status;
}

function fetchSource({ kind, path, options }: Need): Promise<Source> {
  return getJson(`/-/source?${new URLSearchParams({ ...options, kind, path })}`);
}
