import { html, type TemplateResult } from "lit";
import type { Output } from "../../engine/outputs.ts";
import type { Summary } from "../../engine/whatif/distribution.ts";
import type { Risk, Simulation } from "../../engine/whatif/simulate.ts";
import { formatNumber, formatValue } from "../../units/figure.ts";
import { unitOfCell, unitToTaste, type View } from "../../render/view.ts";
import { drawHistogram } from "../../render/whatif/histogram.ts";
import { describeRisk } from "../../render/whatif/words.ts";
import { asInterval } from "../../units/unit.ts";
import { embed } from "../markup.ts";
import { choiceOf, joined, link, picker, symbol } from "./parts.ts";

/** What a simulation found. `chosen` is the id of the result whose histogram is shown. */
export function renderOutcome(
  found: Simulation,
  view: View,
  path: string,
  chosen: string,
  choose: (id: string) => void,
): TemplateResult {
  const { results, plan, unevaluated, causes } = found;
  const choices = results.map(({ cell, name }) =>
    choiceOf({ ...cell, name, id: `${cell.notebook.path}:${name}` }, path),
  );
  const known = choices.findIndex(({ id }) => id === chosen);
  const at =
    known < 0
      ? Math.max(
          0,
          results.findLastIndex(({ cell }) => !cell.scope.owner && !cell.notes.hide),
        )
      : known;
  const { summary } = results[at];
  const reasons = causes.slice(0, 3).map(({ origin, diagnostic }) => {
    const cell = view.program.cells[origin];
    return html` At ${cell.name ? link(cell) : "an equation"}: ${diagnostic?.message}.`;
  });
  return html`${renderRisks(found)}
  ${unevaluated ? html`<p class="whatif-warning">${formatNumber(unevaluated)} of ${formatNumber(plan.samples)} samples could not be evaluated in full; a check with no value counts as not passed.${reasons}</p>` : ""}
  ${picker("Spread", choices, choices[at].id, choose)}
  ${summary ? renderSpread(results[at], summary, view) : html`<p class="whatif-note">No sample gave it a value.</p>`}`;
}

function renderRisks({ checks, overall }: Simulation): TemplateResult | undefined {
  const certain = ({ error }: Risk): boolean => error === 0;
  const open = checks.filter((each) => !certain(each)).sort((a, b) => b.failure - a.failure);
  const list = (words: string, failure: number): unknown => {
    const links = checks.filter((each) => certain(each) && each.failure === failure).map(({ check }) => link(check));
    return links.length
      ? html`<p class="whatif-note">Not reached by the scatter, and ${words}: ${joined(links)}.</p>`
      : "";
  };
  const row = (name: unknown, risk: Risk): TemplateResult =>
    html`<tr>
      <th scope="row">${name}</th>
      <td>
        ${describeRisk(risk)}${risk.unevaluated ? html`<small>${formatNumber(risk.unevaluated)} with no value</small>` : ""}
      </td>
    </tr>`;
  const table = html`<table class="whatif-risks">
    <tr>
      <th scope="col">Check</th>
      <th scope="col">Fails (95 % confidence)</th>
    </tr>
    ${open.map((each) => row(html`${link(each.check)}<small>${each.check.notes.description}</small>`, each))}
    ${open.length > 1 ? row("Any check", overall) : ""}
  </table>`;
  return html`${open.length ? table : ""}${list("not passing", 1)}${list("passing", 0)}`;
}

function renderSpread(output: Output, summary: Summary, view: View): TemplateResult {
  const { cell, name, field } = output;
  const unit = field === undefined ? unitOfCell(view, cell)! : unitToTaste(view.taste, output.unit!);
  const { mean, sd, p05, p50, p95, min, max, histogram } = summary;
  const show = (value: number): string => formatValue(value, unit, cell.notes.digits);
  const figures = [
    ["Mean", show(mean)],
    ["SD", formatValue(sd, asInterval(unit), 3)],
    ["Median", show(p50)],
    ["5 % below", show(p05)],
    ["95 % below", show(p95)],
  ];
  const outside = histogram.below + histogram.above;
  const spread = histogram.to - histogram.from > 1e-10 * Math.abs(mean);
  return html`${spread ? html`<div class="whatif-histogram">${embed(drawHistogram(summary, name, unit))}</div>` : ""}
    <dl class="whatif-figures">
      ${figures.map(
        ([term, text]) =>
          html`<div>
            <dt>${term}</dt>
            <dd>${text}</dd>
          </div>`,
      )}
    </dl>
    <p class="whatif-note">
      ${symbol(output)} ran from ${show(min)} to
      ${show(max)}${spread && outside ? `; ${formatNumber(outside)} outside the chart` : ""}.
    </p>`;
}
