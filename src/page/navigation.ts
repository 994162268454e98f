import { html, nothing, type TemplateResult } from "lit";
import { anchorOf, headingsOf, hrefOf, titleOf } from "../render/outline.ts";
import type { App } from "./app.ts";

/** The book's chapters, with the contents of the open one. */
export function renderContents({ reader, notebook, menuOpen }: App): TemplateResult {
  const own = reader.book?.chapters ?? [];
  const visiting = notebook && !own.some(({ path }) => path === notebook.path);
  const chapters = visiting ? [...own, { path: notebook.path, title: titleOf(notebook) }] : own;
  const headings = notebook ? headingsOf(notebook.document).filter(({ level }) => level === 2 || level === 3) : [];
  const contents = (path: string): TemplateResult =>
    html`<ul>
      ${headings.map(({ id, level, text }) => html`<li class="level-${level}"><a href=${hrefOf(anchorOf(path, id))}>${text}</a></li>`)}
    </ul>`;
  return html`<nav class="contents ${menuOpen ? "open" : ""}" aria-label="Chapters and contents">
    <ol>
      ${chapters.map(
        ({ path, title }) =>
          html`<li>
            <a href=${hrefOf(anchorOf(path))} aria-current=${path === reader.path ? "page" : nothing}>${title}</a>
            ${path === reader.path && headings.length ? contents(path) : nothing}
          </li>`,
      )}
    </ol>
  </nav>`;
}

/** Links to the chapters before and after. */
export function renderTurns({ reader: { book, path } }: App): TemplateResult | typeof nothing {
  const chapters = book?.chapters ?? [];
  const at = chapters.findIndex((chapter) => chapter.path === path);
  if (at < 0 || chapters.length < 2) return nothing;
  const link = (index: number, rel: string, word: string): TemplateResult =>
    chapters[index]
      ? html`<a rel=${rel} href=${hrefOf(anchorOf(chapters[index].path))}
          ><small>${word}</small>${chapters[index].title}</a
        >`
      : html`<span></span>`;
  return html`<nav class="turns" aria-label="Previous and next chapter">
    ${link(at - 1, "prev", "Previous")}${link(at + 1, "next", "Next")}
  </nav>`;
}
