import { html, nothing, type TemplateResult } from "lit";
import type { Book } from "../render/book.ts";
import { anchorOf, hrefOf } from "../render/outline.ts";
import type { App } from "./app.ts";

/** The list of books. */
export function renderHome(app: App): TemplateResult {
  const { shelf } = app.reader;
  return html`<div class="home">
    <h1>Workings</h1>
    <p class="lead">Calculations that read as a report, recompute as you change them, and check their units.</p>
    ${shelf.some(({ isLibrary }) => !isLibrary) ? nothing : html`<p>This folder holds no notebook yet. Add a <code>.md</code> file, and it appears here.</p>`}
    ${app.host.home?.(app)}
    <ul class="books">
      ${shelf.map(renderBook)}
    </ul>
  </div>`;
}

function renderBook({ title, summary, chapters, isLibrary }: Book): TemplateResult {
  const link = (path: string, text: string): TemplateResult => html`<a href=${hrefOf(anchorOf(path))}>${text}</a>`;
  const listed = chapters.filter((chapter) => chapter.title !== title);
  return html`<li class=${isLibrary ? "library" : ""}>
    <h2>${link(chapters[0].path, title)}</h2>
    ${summary ? html`<p>${summary}</p>` : nothing}
    ${
      listed.length
        ? html`<ul>
            ${listed.map((chapter) => html`<li>${link(chapter.path, chapter.title)}</li>`)}
          </ul>`
        : nothing
    }
  </li>`;
}
