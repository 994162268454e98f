import { Runtime, type Module, type Variable } from "@observablehq/runtime";
import type { Cell, Program, Scope } from "../compile/program.ts";
import { Failure, type Data, type Frame, type Value } from "../compile/value.ts";
import { evaluateCell, NO_INPUTS, startPass, type Inputs } from "./evaluate.ts";
import { downstream } from "./graph.ts";
import { groupCells, type Group } from "./groups.ts";

export interface LiveOptions {
  /** Called once a change has reached every cell that it drives, with those cells. */
  readonly onChange?: (cells: readonly Cell[]) => void;
  /** A cell that last took longer than this, in ms, stays pending until the inputs rest. By default none does. */
  readonly patience?: number;
}

/** How long the inputs must rest, in ms, before the slow cells are computed. */
const REST = 120;

/**
 * A program on the Observable runtime, with a module for each notebook. The runtime decides what is recomputed and
 * when; the values pass through one frame, as they do in a slice, and a fault is a value rather than a rejection.
 * A variable costs as much as a hundred formulas, so a chain of them shares one, and computes those that are stale.
 */
export class Live {
  readonly program: Program;
  /** Whole from the start. While a slow cell is pending, it and its readers hold a `Failure` with no diagnostic. */
  readonly frame: Frame;
  readonly inputs: Map<Cell, Data>;
  private readonly options: LiveOptions;
  private readonly runtime = new Runtime({}, () => undefined);
  private readonly modules = new Map<Scope, Module>();
  private readonly variables = new Map<Group, Variable>();
  private groups?: readonly Group[];
  private readonly reach = new Map<Cell, readonly Cell[]>();
  private readonly slow = new Set<Cell>();
  private readonly deferred = new Set<Cell>();
  /** 1 for each cell that a change has yet to reach. */
  private readonly stale: Uint8Array;
  private remaining = 0;
  private changed: Cell[] = [];
  private waiting: (() => void)[] = [];
  private pass = startPass();
  private resting = true;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(program: Program, inputs: Inputs = NO_INPUTS, options: LiveOptions = {}) {
    this.program = program;
    this.inputs = new Map(inputs);
    this.options = options;
    this.stale = new Uint8Array(program.cells.length);
    this.frame = program.cells.map(() => null);
    for (const cell of program.cells) this.frame[cell.index] = this.compute(cell);
  }

  /** Changes an input; with no value, gives it back the file's own. */
  set(cell: Cell, value?: Data): void {
    if (value === undefined) this.inputs.delete(cell);
    else this.inputs.set(cell, value);
    this.resting = false;
    this.invalidate(cell);
    clearTimeout(this.timer);
    if (this.slow.size) this.timer = setTimeout(() => this.resume(), REST);
  }

  /** Resolves once every cell is up to date, the slow ones too. */
  settled(): Promise<void> {
    this.resume();
    return this.remaining ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve();
  }

  /** Whether any cell is stale or pending. */
  get busy(): boolean {
    return this.remaining > 0 || this.deferred.size > 0;
  }

  /** Puts the cells on the runtime. The first change does so if nothing has; a page does it while idle. */
  connect(): void {
    if (this.groups) return;
    this.groups = groupCells(this.program);
    const imported = new Set<string>();
    for (const group of new Set(this.groups)) {
      const module = this.moduleOf(group);
      for (const input of group.reads) {
        const link = `${group.cells[0].notebook.path} ${nameOf(input)}`;
        if (this.moduleOf(input) === module || imported.has(link)) continue;
        imported.add(link);
        module.import(nameOf(input), this.moduleOf(input));
      }
      // With only the tail of a chain observed, the runtime is quadratic.
      this.variables.set(group, module.variable(true));
      this.define(group);
    }
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.runtime.dispose();
  }

  private resume(): void {
    clearTimeout(this.timer);
    this.resting = true;
    for (const cell of this.deferred) this.invalidate(cell);
    this.deferred.clear();
  }

  private invalidate(cell: Cell): void {
    this.connect();
    if (!this.reach.has(cell)) this.reach.set(cell, [cell, ...downstream(this.program, [cell])]);
    for (const { index } of this.reach.get(cell)!) {
      this.remaining += 1 - this.stale[index];
      this.stale[index] = 1;
    }
    this.pass = startPass();
    this.define(this.groups![cell.index]);
  }

  private define(group: Group): void {
    const update = (): void => group.cells.forEach((cell) => this.update(cell));
    this.variables.get(group)!.define(nameOf(group), [...group.reads].map(nameOf), update);
  }

  private update(cell: Cell): void {
    const { index, inputs } = cell;
    // A pass that began before the latest change leaves the cell to the next.
    if (!this.stale[index] || inputs.some((input) => this.stale[input.index])) return;
    const postponed = !this.resting && this.slow.has(cell);
    if (postponed) this.deferred.add(cell);
    this.frame[index] = postponed ? new Failure(index) : this.compute(cell);
    this.stale[index] = 0;
    this.changed.push(cell);
    if (--this.remaining === 0) queueMicrotask(() => this.finish());
  }

  private compute(cell: Cell): Value {
    const given = this.inputs.get(cell);
    if (given !== undefined) return given;
    const { patience } = this.options;
    if (patience === undefined) return evaluateCell(cell, this.frame, this.pass);
    const [start, work] = [performance.now(), this.pass.left];
    const value = evaluateCell(cell, this.frame, this.pass);
    // The time alone could be a pause of the garbage collector.
    if (work - this.pass.left > 10_000 && performance.now() - start > patience) this.slow.add(cell);
    return value;
  }

  private finish(): void {
    const { changed, waiting } = this;
    this.changed = [];
    this.options.onChange?.(changed);
    if (this.deferred.size && waiting.length) this.resume();
    if (this.busy) return;
    this.waiting = [];
    for (const resolve of waiting) resolve();
  }

  private moduleOf({ cells: [{ notebook }] }: Group): Module {
    if (!this.modules.has(notebook)) this.modules.set(notebook, this.runtime.module());
    return this.modules.get(notebook)!;
  }
}

/** The runtime reserves some names, and a notebook's own may be anything. */
function nameOf({ cells: [{ index }] }: Group): string {
  return `cell ${index}`;
}
