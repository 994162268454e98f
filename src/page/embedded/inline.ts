import { ReadError } from "../../language/read-error.ts";

const SCRIPT = '<script type="text/markdown">';

/** The Markdown inside an element, without the indent that it has in the page's source. */
export function inlineText(element: Element): string {
  const script = element.querySelector(":scope > script[type='text/markdown']");
  // HTML takes the `<b` of `a <b` for a tag, and drops it from the text: the formula would change in silence.
  if (!script && element.children.length)
    throw new ReadError(
      `HTML has taken <${element.children[0].localName} for a tag: put the Markdown inside ${SCRIPT}`,
    );
  const lines = (script ?? element).textContent
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  if (indents.length === 0) throw new ReadError(`there is none: give src="name.md", or Markdown inside ${SCRIPT}`);
  const least = indents.reduce((a, b) => Math.min(a, b));
  return `${lines.map((line) => line.slice(least)).join("\n")}\n`;
}
