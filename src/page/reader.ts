import type { Scope } from "../compile/program.ts";
import type { Settings } from "../engine/inputs.ts";
import { notebookId, type Sources } from "../language/sources.ts";
import type { Book } from "../render/book.ts";
import { anchorOf } from "../render/outline.ts";
import { formatAddress, parseAddress } from "./address.ts";
import type { Host } from "./host.ts";
import { Session } from "./session.ts";

/** Browsers limit how often the address may be rewritten. */
const ADDRESS_DELAY = 200;

/** Where the reader is: the open book and chapter, kept in step with the address bar and with the files. */
export class Reader {
  shelf: readonly Book[] = [];
  /** Absent on the home page, as are `session` and `path`. */
  book?: Book;
  session?: Session;
  path?: string;
  /** Why the page cannot show what was asked for. */
  trouble?: string;
  /** Lets an editor put the text that is not yet saved in place of a file's. */
  sourcesOf: Host["sources"];
  private readonly host: Host;
  private readonly onMove: (anchor?: string) => void;
  private readonly sessions = new Map<string, Session>();
  private anchor = "";
  /** Counts loads, so that a slow one cannot land on top of a later one. */
  private turn = 0;
  private timer?: ReturnType<typeof setTimeout>;

  /** `onMove` gets the anchor to show, or none where the reader should keep their place. */
  constructor(host: Host, onMove: (anchor?: string) => void) {
    this.host = host;
    this.onMove = onMove;
    this.sourcesOf = host.sources;
  }

  get notebook(): Scope | undefined {
    return this.session?.program.notebooks.find(({ path }) => path === this.path);
  }

  async start(): Promise<void> {
    addEventListener("popstate", () => {
      // Before the shelf has come, no book would be found, and the address would be rewritten without its inputs.
      if (this.shelf.length === 0) return;
      // Going back must not undo changes, so only an address that we have not written brings its inputs.
      void this.guarded(() => this.open(history.state?.written !== true));
    });
    await this.guarded(async () => {
      this.shelf = await this.host.shelf();
      await this.open(true);
    });
  }

  async go(anchor: string): Promise<void> {
    history.pushState(null, "", formatAddress({ anchor }));
    await this.guarded(() => this.open(false));
  }

  /** Takes the files as they are now. */
  async reload(): Promise<void> {
    await this.guarded(async () => {
      const turn = ++this.turn;
      const shelf = await this.host.shelf();
      const book = shelf.find(({ id }) => id === this.book?.id);
      const sources = book && (await this.sourcesOf(book));
      if (turn !== this.turn) return;
      this.shelf = shelf;
      if (!book || !sources) return this.open(false);
      this.book = book;
      this.session?.load(sources);
      this.onMove();
    });
  }

  /** The address that reproduces the present place and inputs. */
  address(): string {
    const { session } = this;
    return formatAddress({
      anchor: this.anchor,
      settings:
        session && !same(session.settings, this.startOf(session.program.sources)) ? session.settings : undefined,
    });
  }

  private async open(takeSettings: boolean): Promise<void> {
    const turn = ++this.turn;
    const { anchor, settings } = parseAddress(location.hash);
    const { book, path } = this.find(anchor);
    const sources = book && book.id !== this.book?.id ? await this.sourcesOf(book) : undefined;
    if (turn !== this.turn) return;
    const known = book && this.sessions.get(book.id);
    if (sources && known) known.load(sources);
    if (known && takeSettings && settings) known.apply(settings);
    if (book && sources && !known) {
      const session = new Session(sources, settings ?? this.startOf(sources));
      // A link may say `Q` for `2-drives:Q`, and only under its full name does a later change replace it.
      if (settings && [...session.inputs.keys()].some(({ id }) => !Object.hasOwn(settings, id)))
        session.apply(settings);
      session.setTaste(this.host.taste ?? {});
      session.subscribe(() => this.writeSoon());
      this.sessions.set(book.id, session);
    }
    [this.book, this.path, this.anchor] = [book, path, anchor];
    this.session = book && this.sessions.get(book.id);
    this.write();
    this.onMove(anchor);
  }

  /** With a single book there is no home page to choose from. */
  private find(anchor: string): { book?: Book; path?: string } {
    const names = (path: string): boolean => anchor === anchorOf(path) || anchor.startsWith(`${anchorOf(path)}:`);
    const imported = this.session?.program.notebooks.find(({ path }) => names(path));
    if (imported) return { book: this.book, path: imported.path };
    for (const book of this.shelf) {
      const path = [...book.chapters.map((chapter) => chapter.path), ...(book.imports ?? [])].find(names);
      if (path) return { book, path };
    }
    const own = this.shelf.filter(({ isLibrary }) => !isLibrary);
    return own.length === 1 && anchor !== HOME ? { book: own[0], path: own[0].chapters[0].path } : {};
  }

  /** The inputs that a book starts with. Those given for a folder of books may belong to other books. */
  private startOf({ files }: Sources): Settings {
    const notebooks = new Set(Object.keys(files).map(notebookId));
    const all = Object.entries(this.host.settings ?? {});
    return Object.fromEntries(all.filter(([id]) => notebooks.has(id.slice(0, id.lastIndexOf(":")))));
  }

  private writeSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.write(), ADDRESS_DELAY);
  }

  private write(): void {
    const address = this.address();
    try {
      history.replaceState({ written: true }, "", address === "#" ? location.href.split("#")[0] : address);
    } catch {
      // A sandboxed frame has no address to write.
    }
  }

  private async guarded(step: () => Promise<void>): Promise<void> {
    try {
      this.trouble = undefined;
      await step();
    } catch (error) {
      this.trouble = error instanceof Error ? error.message : String(error);
      this.onMove();
    }
  }
}

/** The anchor of the list of books. No notebook has it, as their names never start with a dot. */
export const HOME = ".";

function same(a: Settings, b: Settings): boolean {
  return JSON.stringify(Object.entries(a).sort()) === JSON.stringify(Object.entries(b).sort());
}
