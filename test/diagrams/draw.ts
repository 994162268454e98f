import { widthOf } from "../../src/render/text.ts";
import { renderDiagram } from "../../src/render/diagrams/render.ts";
import { formatValue } from "../../src/units/figure.ts";
import { runCalc } from "../support.ts";

export async function faultOf(call) {
  return (await runCalc(`draw ${call}`)).errors[0]?.message;
}

export async function diagramOf(call) {
  const { errors, program, frame } = await runCalc(`draw ${call}`);
  if (errors.length) throw new Error(errors[0].message);
  return frame[program.cells.find(({ kind }) => kind === "diagram").index];
}

export async function pictureOf(call, options = {}) {
  return renderDiagram(await diagramOf(call), { show: (si, unit) => formatValue(si, unit), ...options });
}

export function textsOf(picture) {
  return labelsOf(picture).map(({ text }) => text);
}

/** Each line of text with the box of its letters. */
export function labelsOf(picture) {
  return picture.children
    .filter(({ tag }) => tag === "text")
    .map(({ attributes: { x, y, "font-size": size, "text-anchor": anchor }, children }) => {
      const parts = children.map((part) => (part.tag ? [part.children[0], part.attributes["font-size"]] : [part]));
      const width = parts.reduce((sum, [text, own]) => sum + widthOf(text, own ?? size), 0);
      const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
      const text = parts.map(([each]) => each.replace(/\s/g, " ")).join("");
      return { text, box: [left, y - 0.8 * size, left + width, y + 0.2 * size] };
    });
}
