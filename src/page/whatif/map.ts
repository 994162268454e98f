import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Cell, Program } from "../../compile/program.ts";
import { passMap, verdictOf, type PassMap } from "../../engine/whatif/map.ts";
import { drivenBy, hasRange, isCheck } from "../../engine/whatif/subjects.ts";
import { valueOn } from "../../engine/whatif/sweep.ts";
import { drawMap, placeOnMap, pointOnMap } from "../../render/whatif/map.ts";
import { embed } from "../markup.ts";
import type { Change } from "../session.ts";
import { cellsIn, choiceOf, joined, picker, shown, symbol, variablesBehind } from "./parts.ts";
import { Study, type Brief } from "./study.ts";

/** What can be chosen, and what is. */
interface Setup {
  readonly program: Program;
  readonly path: string;
  readonly inputs: readonly Cell[];
  /** Across, then up; empty if there are not two. */
  readonly pair: readonly Cell[];
  readonly checks: readonly Cell[];
  readonly only?: Cell;
}

const ARROWS: Readonly<Record<string, number[]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
const WORDS = { pass: "passes", fail: "fails ", unknown: "no value for " };

/** Where the checks pass over two inputs. A click or an arrow key moves the design. */
export class PassFailMap extends Study<PassMap> {
  static override properties: PropertyDeclarations = { notebook: { attribute: "data-notebook" } };

  declare notebook: string;
  /** Ids, which outlive an edit of the file: across, up, and the check. */
  private readonly chosen = ["", "", ""];
  private cached?: Setup;
  private hovered?: number[];

  private get setup(): Setup {
    const { program } = this.session;
    if (this.cached?.program !== program || this.cached.path !== this.notebook)
      this.cached = setUp(program, this.notebook, this.chosen);
    return this.cached;
  }

  private get wanted(): readonly Cell[] {
    return this.setup.only ? [this.setup.only] : this.setup.checks;
  }

  protected subject(): readonly unknown[] {
    return [this.setup];
  }

  protected brief(): Brief<PassMap> | undefined {
    const { wanted, session } = this;
    const { pair } = this.setup;
    return pair.length ? { work: passMap(session, pair, wanted), wanted, varied: pair } : undefined;
  }

  protected override follow(change: Change): void {
    super.follow(change);
    if (change === "all" || !this.wanted.some((check) => change.has(check))) return;
    const { result } = this.task;
    const outside = (place: number, at: number): boolean =>
      place < -0.5 || place > [result!.x, result!.y][at].count - 0.5;
    if (result && this.present(result).some(outside)) this.cached = undefined;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { inputs, pair, checks, only, path } = this.setup;
    if (pair.length === 0)
      return html`<p class="whatif-note">A map needs two inputs that drive a check and have a <code>@range</code>.</p>`;
    const choices = inputs.map((input) => choiceOf(input, path));
    const all = [{ id: "", text: "All checks" }, ...checks.map((check) => choiceOf(check, path))];
    const { result } = this.task;
    return html`${picker("Across", choices, pair[0].id, (id) => this.choose(0, id))}
      ${picker("Up", choices, pair[1].id, (id) => this.choose(1, id))}
      ${picker("Check", all, only?.id ?? "", (id) => this.choose(2, id))}
      ${result ? this.renderMap(result) : html`<div class="whatif-map"></div>`}
      <div class="whatif-key">
        <span><i data-state="pass"></i>passes</span><span><i data-state="fail"></i>fails</span>
        <span><i data-state="unknown"></i>no value</span><span><i class="design"></i>this design</span>
        ${result?.hopeless.length ? html`<span><i data-state="rest"></i>all pass but ${joined(result.hopeless.map(symbol))}</span>` : ""}
      </div>
      ${this.renderStatus("Drawing the map", result && this.renderReading(result))}`;
  }

  private renderMap(map: PassMap): TemplateResult {
    const [left, top] = placeOnMap(map, this.present(map));
    const pointAt = (event: MouseEvent): number[] | undefined => {
      const box = (event.currentTarget as Element).getBoundingClientRect();
      return pointOnMap(map, (event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height);
    };
    const hover = (point?: number[]): void => {
      this.hovered = point;
      this.requestUpdate();
    };
    const onKey = (event: KeyboardEvent): void => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      this.adopt(
        map,
        this.present(map).map((place, at) => (arrow[at] ? Math.round(place) + arrow[at] : NaN)),
      );
    };
    return html`<div
      class="whatif-map"
      role="application"
      tabindex="0"
      aria-label="Pass and fail map of ${map.x.input.name} and ${map.y.input.name}. The arrow keys move the design."
      @keydown=${onKey}
      @click=${(event: MouseEvent) => this.adopt(map, pointAt(event) ?? [])}
      @mousemove=${(event: MouseEvent) => hover(pointAt(event))}
      @mouseleave=${() => hover()}
    >
      ${guard([map, this.session.taste], () => embed(drawMap(map, this.session)))}
      <i class="design" .style=${`left:${100 * left}%;top:${100 * top}%`}></i>
    </div>`;
  }

  /** The point under the pointer, or else the present design. */
  private renderReading({ x, y, points }: PassMap): TemplateResult {
    const { hovered, session } = this;
    const point = hovered && points[hovered[1] * x.count + hovered[0]];
    const { state, culprits } = point ?? verdictOf(this.wanted, session.frame);
    const values = [x, y].map((axis, at) => {
      const value = point ? valueOn(axis, hovered[at]) : (session.frame[axis.input.index] as number);
      return html`${symbol(axis.input)} = ${shown(session, axis.input, value)}`;
    });
    const verdict = !point && session.busy ? "…" : [WORDS[state], joined(culprits.map(symbol))];
    return html`<span aria-live=${point ? "off" : "polite"}>${joined(values)}: ${verdict}</span>`;
  }

  /** The design's column and row. The frame would lag behind a key that is held down. */
  private present({ x, y }: PassMap): number[] {
    const { frame, inputs } = this.session;
    return [x, y].map(({ input, from, to, count }) => {
      const value = (inputs.get(input) ?? input.evaluate!(frame)) as number;
      return ((value - from) / (to - from)) * (count - 1);
    });
  }

  /** An input whose place is not on the map stays as it is. */
  private adopt({ x, y }: PassMap, point: readonly number[]): void {
    this.hovered = undefined;
    [x, y].forEach((axis, at) => {
      if (point[at] >= 0 && point[at] < axis.count) this.session.set(axis.input, valueOn(axis, point[at]));
    });
  }

  /** Choosing the other axis's input swaps the two. */
  private choose(place: number, id: string): void {
    const before = this.setup.pair.map((input) => input.id);
    Object.assign(this.chosen, id === before[1 - place] ? before.reverse() : before, { [place]: id });
    this.cached = undefined;
    this.requestUpdate();
  }
}

function setUp(program: Program, path: string, [across, up, check]: readonly string[]): Setup {
  const own = cellsIn(program, path);
  const checksOf = (inputs: readonly Cell[]): Cell[] => drivenBy(program, inputs).filter(isCheck);
  const inputs = [...new Set([...own, ...variablesBehind(program, own)])].filter(
    (cell) => hasRange(cell) && checksOf([cell]).length,
  );
  const x = inputs.find(({ id }) => id === across) ?? inputs[0];
  const others = inputs.filter((input) => input !== x);
  // Two inputs that share no check would make a map of plain stripes.
  const y =
    others.find(({ id }) => id === up) ??
    variablesBehind(program, checksOf(x ? [x] : [])).find((cell) => others.includes(cell)) ??
    others[0];
  const pair = y ? [x, y] : [];
  const checks = checksOf(pair);
  return { program, path, inputs, pair, checks, only: checks.find(({ id }) => id === check) };
}
