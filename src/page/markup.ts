import type { DirectiveResult } from "lit/directive.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { h, toHtml, type Child } from "../render/markup.ts";

/** Markup from `render/` inside a Lit template. `toHtml` escapes every text, so none of it is unsafe. */
export function embed(...children: Child[]): DirectiveResult {
  return unsafeHTML(h("", {}, children).children.map(toHtml).join(""));
}
