import { compile } from "../compile/compile.ts";
import type { Cell, Program } from "../compile/program.ts";
import { Failure, type Data, type Frame } from "../compile/value.ts";
import { audit, type Audit } from "../engine/audit.ts";
import { evaluateCell, startPass, type Inputs } from "../engine/evaluate.ts";
import { fromSettings, inputText, type Settings } from "../engine/inputs.ts";
import { Live } from "../engine/live.ts";
import type { Sources } from "../language/sources.ts";
import type { Taste, View } from "../render/view.ts";
import { holdBackground } from "./background.ts";

/** The cells whose values changed, or `all` after a new program or new units. */
export type Change = ReadonlySet<Cell> | "all";

/** A cell that takes longer than this, in ms, is left pending while a slider moves. */
const PATIENCE = 2;

/** One open book: its program on the runtime, the reader's inputs and the reader's units. */
export class Session implements View {
  taste: Taste = {};
  private live!: Live;
  private audited?: Audit;
  /** Kept as text, so that an input outlives an edit that breaks its line for a moment. */
  private saved: Record<string, string>;
  private readonly listeners = new Set<(change: Change) => void>();

  constructor(sources: Sources, settings: Settings = {}) {
    this.saved = { ...settings };
    this.load(sources);
  }

  get program(): Program {
    return this.live.program;
  }

  /** Changed in place: work that spans several frames must copy it. */
  get frame(): Frame {
    return this.live.frame;
  }

  get inputs(): Inputs {
    return this.live.inputs;
  }

  get audit(): Audit {
    return (this.audited ??= audit(this.program, this.inputs.size || this.busy ? undefined : [...this.frame]));
  }

  /** The changed inputs, with any that do not fit the present program. */
  get settings(): Settings {
    return this.saved;
  }

  /** Why some of the settings are not in force. */
  get faults(): readonly string[] {
    return fromSettings(this.program, this.saved).faults;
  }

  /** Whether a change is still on its way, or a slow cell is pending. */
  get busy(): boolean {
    return this.live.busy;
  }

  /** Takes a new version of the files, and keeps the reader's inputs. */
  load(sources: Sources): void {
    const program = compile(sources);
    this.live?.dispose();
    this.audited = undefined;
    const onChange = (cells: readonly Cell[]): void => this.emit(new Set(cells));
    this.live = new Live(program, fromSettings(program, this.saved).inputs, { onChange, patience: PATIENCE });
    this.emit("all");
  }

  /** Changes an input, in SI; with no value, gives it back the file's own. */
  set(cell: Cell, value?: Data): void {
    const text = value === undefined ? undefined : inputText(value, cell.unit);
    const own = evaluateCell(cell, this.frame, startPass());
    const changed = text !== undefined && (own instanceof Failure || text !== inputText(own as Data, cell.unit));
    if (changed) this.saved[cell.id] = text;
    else delete this.saved[cell.id];
    holdBackground();
    this.live.set(cell, changed ? value : undefined);
  }

  /** Replaces all the changed inputs. */
  apply(settings: Settings): void {
    const { inputs } = fromSettings(this.program, settings);
    for (const cell of [...this.inputs.keys()]) if (!inputs.has(cell)) this.set(cell);
    this.saved = Object.fromEntries(Object.entries(settings).filter(([name, text]) => this.misfits(name, text)));
    for (const [cell, value] of inputs) this.set(cell, value);
    this.emit(new Set());
  }

  setTaste(taste: Taste): void {
    this.taste = taste;
    this.emit("all");
  }

  /** Resolves once every cell is up to date, the slow ones too. */
  settled(): Promise<void> {
    return this.live.settled();
  }

  /** Does ahead of time what the first change would otherwise do. */
  warm(): void {
    this.live.connect();
  }

  /** Listeners are called in the frame that will paint the change. Gives a function that unsubscribes. */
  subscribe(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private misfits(name: string, text: string): boolean {
    return fromSettings(this.program, { [name]: text }).faults.length > 0;
  }

  private emit(change: Change): void {
    for (const listener of [...this.listeners]) if (this.listeners.has(listener)) listener(change);
  }
}
