import type { Cell, Program } from "../compile/program.ts";
import type { Data, Frame } from "../compile/value.ts";
import type { Computed } from "./access.ts";
import { audit, type Audit } from "./audit.ts";
import { evaluateCell, runProgram, startPass, type Inputs } from "./evaluate.ts";
import { downstream } from "./graph.ts";

/** A program whose results are up to date as soon as a change returns, which the runtime's never are. */
export class Calculation implements Computed {
  readonly program: Program;
  readonly frame: Frame;
  private inputs: Inputs;
  private audited?: Audit;

  constructor(program: Program, inputs: Inputs) {
    this.program = program;
    this.inputs = inputs;
    this.frame = runProgram(program, inputs);
  }

  get audit(): Audit {
    const { program, inputs, frame } = this;
    const needsOwnInputs = (): boolean => inputs.size > 0 && program.cells.some(({ notes }) => notes.printed);
    return (this.audited ??= audit(program, needsOwnInputs() ? undefined : [...frame]));
  }

  set(changes: Inputs): void {
    this.recompute([...changes.keys()], new Map([...this.inputs, ...changes]));
  }

  reset(): void {
    this.recompute([...this.inputs.keys()], new Map<Cell, Data>());
  }

  private recompute(changed: readonly Cell[], inputs: Inputs): void {
    const { program, frame } = this;
    const due = [...new Set([...changed, ...downstream(program, changed)])].sort((a, b) => a.index - b.index);
    const pass = startPass();
    for (const cell of due) frame[cell.index] = inputs.get(cell) ?? evaluateCell(cell, frame, pass);
    this.inputs = inputs;
  }
}
