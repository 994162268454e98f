import type { Cell, Program } from "../../compile/program.ts";
import type { Data, Frame } from "../../compile/value.ts";
import { editScenario, readScenario, runScenario, type Reading } from "../../engine/scenario.ts";
import { takingTurns } from "../../engine/turns.ts";
import { isSameScenario, type Scenario, type ScenarioChange, type Scenarios } from "../../language/scenario.ts";
import type { Book } from "../../render/book.ts";
import { inBackground } from "../background.ts";
import type { Session } from "../session.ts";
import { rowsOf, type SheetRow } from "./rows.ts";
import type { ScenarioStore } from "./stores.ts";

export interface Computed {
  readonly scenario: Scenario;
  readonly reading: Reading;
  /** Absent while it is being computed, and for a scenario with a fault. */
  frame?: Frame;
  cancel?: () => void;
}

/** A book's rows and its scenarios, each computed in the background and kept in step with the files. */
export class Comparison {
  rows: readonly SheetRow[] = [];
  computed: readonly Computed[] = [];
  /** Why the scenarios cannot be listed. */
  private trouble?: string;
  private scenarios: Scenarios = { all: [] };
  private program?: Program;
  private closed = false;
  /** Reads and changes take turns, so that each change starts from the one before. */
  private readonly queue = takingTurns();

  constructor(
    private readonly session: Session,
    private readonly book: Book,
    private readonly store: ScenarioStore,
    private readonly onChange: () => void,
  ) {}

  get faults(): string[] {
    return [
      this.trouble ?? [],
      this.scenarios.faults ?? [],
      ...this.computed.map(({ reading }) => reading.faults),
    ].flat();
  }

  /** The page compiles again after any change to the folder, so a new program may mean new scenarios too. */
  follow(): void {
    if (this.program === this.session.program) return;
    this.program = this.session.program;
    this.rows = rowsOf(this.program);
    this.forget();
    this.compute();
    void this.inTurn(async () => {});
  }

  read(scenario: Scenario): Reading {
    return readScenario(this.session.program, scenario, this.scenarios.bookInputs);
  }

  change(change: ScenarioChange): Promise<void> {
    return this.inTurn(() => this.store.change(change));
  }

  /** Resolves to the change that was made. */
  setInput(scenario: Scenario, { id }: Cell, value?: Data): Promise<ScenarioChange> {
    return this.inTurn(async () => {
      const before = this.scenarios.all.find((each) => isSameScenario(each, scenario));
      const cell = this.rows.find((row) => row.id === id)?.cell;
      if (!before || !cell) throw new Error("This scenario or input is no longer there.");
      const change = { before, after: { ...before, text: editScenario(before, this.read(before), cell, value) } };
      await this.store.change(change);
      return change;
    });
  }

  close(): void {
    this.closed = true;
    this.forget();
  }

  private inTurn<T>(step: () => Promise<T>): Promise<T> {
    return this.queue(() => step().finally(() => this.list()));
  }

  private async list(): Promise<void> {
    try {
      this.scenarios = await this.store.list(this.book);
      this.trouble = undefined;
    } catch (error) {
      this.trouble = (error as Error).message;
    }
    if (this.closed) return;
    this.follow();
    this.compute();
    this.onChange();
  }

  private compute(): void {
    const earlier = this.computed;
    this.computed = this.scenarios.all.map((scenario) => {
      const reading = this.read(scenario);
      const known = earlier.find(
        (each) => isSameScenario(scenario, each.scenario) && each.scenario.text === scenario.text,
      );
      return known && String(known.reading.faults) === String(reading.faults)
        ? known
        : this.start({ scenario, reading });
    });
    for (const each of earlier) if (!this.computed.includes(each)) each.cancel?.();
  }

  private start(computed: Computed): Computed {
    const { inputs, faults } = computed.reading;
    if (faults.length) return computed;
    const wanted = this.rows.map(({ cell }) => cell!);
    computed.cancel = inBackground(runScenario(this.session.program, this.session.audit.frame, inputs, wanted), {
      onDone: (frame) => {
        computed.frame = frame;
        this.onChange();
      },
    });
    return computed;
  }

  private forget(): void {
    for (const { cancel } of this.computed) cancel?.();
    this.computed = [];
  }
}
