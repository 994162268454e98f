import type { Cell } from "../../compile/program.ts";
import type { Sources } from "../../language/sources.ts";
import type { App } from "../app.ts";
import { holdBackground } from "../background.ts";
import type { Session } from "../session.ts";
import type { Workspace } from "./workspace.ts";

/** A book that takes longer than this to load, in ms, waits for a pause in the typing. */
const SLOW = 200;
const LONGEST_PAUSE = 700;
/** Margins, and the lines out of view, wait this long, in ms, for the next key. */
const BETWEEN_KEYS = 350;

/** Keeps the page showing the text that is being typed. */
export function startPreview(app: App, workspace: Workspace): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [turn, cost] = [0, 0];
  let { shelf } = app.reader;

  async function update(): Promise<void> {
    const { session } = app;
    const own = ++turn;
    const sources = session && (await workspace.sources(session.program.sources.entries));
    if (!sources || own !== turn || session !== app.session || isShown(sources, session)) return;
    const start = performance.now();
    load(session, sources);
    holdBackground(BETWEEN_KEYS);
    cost = performance.now() - start;
    app.requestUpdate();
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(update, cost > SLOW ? Math.min(cost, LONGEST_PAUSE) : 0);
  }

  // The home page asks for no sources, but the file of a draft may have changed or gone.
  function lookFromHome(): void {
    if (app.session || app.reader.shelf === shelf) return;
    shelf = app.reader.shelf;
    workspace.refresh(async () => ({})).catch(() => undefined);
  }

  workspace.subscribe(schedule);
  app.addController({ hostUpdated: lookFromHome });
  app.reader.sourcesOf = async (book) => {
    let entries: readonly string[] = [];
    await workspace.refresh(async () => {
      const sources = await app.host.sources(book);
      entries = sources.entries;
      return sources.files;
    });
    return workspace.sources(entries).finally(schedule);
  };
}

function isShown({ files }: Sources, session: Session): boolean {
  const shown = session.program.sources.files;
  return Object.entries(files).every(([key, source]) => {
    const other = shown[key];
    return source.kind === "notebook" && other?.kind === "notebook"
      ? source.document.text === other.document.text
      : source === other;
  });
}

/** A value typed into the file takes the place of one that the reader had set on the page. */
function load(session: Session, sources: Sources): void {
  const written = new Map([...session.inputs.keys()].map((cell) => [cell.id, literalOf(cell)]));
  session.load(sources);
  for (const cell of [...session.inputs.keys()])
    if (written.has(cell.id) && written.get(cell.id) !== literalOf(cell)) session.set(cell);
}

function literalOf({ formula }: Cell): string | undefined {
  return formula?.scope.document.text.slice(formula.expression.from, formula.expression.to);
}
