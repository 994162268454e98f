import type { Cell, Line, Scope } from "../../compile/program.ts";
import { Failure } from "../../compile/value.ts";
import type { Calc } from "../../language/document.ts";
import { resolvePath } from "../../language/sources.ts";
import type { StatementOf } from "../../language/statements.ts";
import { h, type Attributes, type Child, type Slot, type Tag } from "../markup.ts";
import { anchorOf, hrefOf, titleOf } from "../outline.ts";
import { checksOf, stateOf } from "../summary.ts";
import { renderFaults } from "./faults.ts";
import { renderFigure } from "./figures.ts";
import { renderFormula, renderSystem } from "./formulas.ts";
import type { Paper } from "./paper.ts";
import { renderLine, renderName, valueText } from "./parts.ts";
import { renderTableCell } from "./tables.ts";

/** Past this many cells, lines stand in runs, and the browser lays out only the runs that are near the window. */
const LONG = 500;
/** The browser looks at every run in every frame, and lays out a whole run as it comes near. */
const RUN = 8;

export function renderBlock({ from }: Calc, paper: Paper): Tag {
  const lines = (paper.notebook.blocks.get(from) ?? []).map((line) => renderStatement(line, paper));
  return h("div", { class: "calc" }, paper.notebook.cells.length > LONG ? inRuns(lines) : lines);
}

function inRuns(lines: readonly Child[]): Tag[] {
  return Array.from({ length: Math.ceil(lines.length / RUN) }, (_, at) => {
    const run = lines.slice(at * RUN, (at + 1) * RUN);
    return h("div", { class: "run", style: `--lines:${run.length}` }, run);
  });
}

function renderStatement({ statement, cells }: Line, paper: Paper): Child {
  if (statement.type === "remark") return h("p", { class: "comment" }, statement.description);
  if (statement.type === "import") return renderImport(statement, cells, paper);
  if (statement.type === "show") {
    // Only where a name is defined, or first shown from another notebook, does an element stand for the cell.
    const naming = (cell: Cell): Attributes =>
      cell.notebook === paper.notebook ? { "data-shows": cell.name } : { "data-cell": cell.name };
    return cells.map((cell) => renderCell(cell, naming(cell), paper, true));
  }
  const shown = statement.type === "ode" ? cells.filter((cell) => cell.kind === "system" || cell.error) : cells;
  return shown.map((cell) => renderCell(cell, { id: cell.id, "data-cell": cell.name || undefined }, paper));
}

function renderCell(cell: Cell, attributes: Attributes, paper: Paper, asked = false): Slot | Child {
  const { view } = paper;
  if (cell.instance && cell.type) return renderInstance(cell, cell.instance, attributes, paper, asked);
  if (cell.type?.kind === "table" && (asked || !cell.notes.hide)) return renderTableCell(cell, attributes, paper);
  const render = (): Tag => {
    const value = view.frame[cell.index];
    const faulty =
      (value instanceof Failure && value.origin === cell.index) ||
      cell.warnings.length > 0 ||
      (cell.kind === "check" && value === false);
    if (cell.notes.hide && !asked && !faulty) return h("div", { hidden: true });
    if (cell.kind === "plot" || cell.kind === "diagram") return renderFigure(cell, attributes, paper);
    if (cell.kind === "system") return renderSystem(cell, attributes, paper);
    if (cell.formula || cell.statement?.type === "solve") return renderFormula(cell, attributes, paper);
    return renderLine(cell, view, { ...attributes, class: "other" }, cell.name && renderName(cell.name));
  };
  const plain = cell.kind !== "check" && cell.type?.kind === "number" && cell.type.rank === 0;
  return { cells: [cell], render, result: plain ? () => valueText(cell, view) || undefined : undefined };
}

function renderInstance(cell: Cell, instance: Scope, attributes: Attributes, paper: Paper, repeated: boolean): Tag {
  const { view } = paper;
  const checks = checksOf(instance);
  const inner = { ...paper, width: paper.width - 1.5 };
  const standing = (): Tag => {
    const failing = checks.filter((check) => stateOf(check, view) !== "pass").length;
    const broken = instance.cells.some(
      ({ index }) => view.frame[index] instanceof Failure && (view.frame[index] as Failure).diagnostic,
    );
    const words = broken
      ? "✗ has an error"
      : failing
        ? `✗ ${failing} of ${checks.length} checks fail`
        : checks.length
          ? "✓ its checks pass"
          : "";
    return h("span", { class: `verdict ${broken || failing ? "fail" : "pass"}` }, words);
  };
  const own = instance.cells.filter(({ kind, statement }) => kind !== "function" || statement?.type !== "ode");
  return h(
    "details",
    { ...attributes, class: "instance", open: !cell.notes.folded && !cell.notes.hide },
    h(
      "summary",
      {},
      h("b", {}, titleOf(instance)),
      " ",
      h("code", {}, cell.name),
      cell.notes.description && ` ${cell.notes.description}`,
      " ",
      { cells: instance.cells, render: standing },
    ),
    cell.notes.note && h("p", { class: "comment" }, cell.notes.note),
    renderFaults(cell, view),
    own.map((each) =>
      renderCell(
        each,
        repeated ? { "data-shows": each.name } : { id: each.id, "data-cell": each.name || undefined },
        inner,
      ),
    ),
  );
}

function renderImport(
  { path, names, description, annotations }: StatementOf<"import">,
  cells: readonly Cell[],
  paper: Paper,
): Child {
  const { view, notebook, reaches } = paper;
  const source = view.program.notebooks.find((each) => each.path === resolvePath(notebook.path, path.value));
  const faulty = cells.filter(
    ({ kind, scope, statement }) => kind === "invalid" && scope === notebook && statement?.type === "import",
  );
  if (faulty.length === 0 && annotations.some(({ name }) => name === "hide")) return undefined;

  const items = names.flatMap(({ alias }): Slot[] => {
    const cell = notebook.names.get(alias.name);
    if (!cell || faulty.includes(cell)) return [];
    const render = (): Tag => {
      const value = valueText(cell, view);
      return h(
        "li",
        {},
        h("span", { "data-goto": cell.index }, renderName(alias.name)),
        value && [" = ", h("span", { class: "live" }, value)],
      );
    };
    return [{ cells: [cell], render }];
  });
  const link =
    source &&
    (reaches?.(source.path) === false
      ? titleOf(source)
      : h("a", { href: hrefOf(anchorOf(source.path)) }, titleOf(source)));
  return h(
    "div",
    { class: "line import" },
    h("div", { class: "what" }, "From ", link ?? path.value, description && `: ${description}`),
    h("ul", { class: "body values" }, items),
    faulty.map((cell) => h("div", { id: cell.id, class: "faults" }, renderFaults(cell, view))),
  );
}
