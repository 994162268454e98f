import type { PropertyDeclarations } from "lit";
import type { Scope } from "../compile/program.ts";
import { isIndex } from "../language/paths.ts";
import { chaptersOf } from "../render/outline.ts";
import type { Shell } from "./shell.ts";
import type { App } from "./app.ts";
import { SessionElement } from "./element.ts";

/** A part of the page that speaks of the open chapter. */
export class ChapterElement<Own extends Shell = App> extends SessionElement {
  static override properties: PropertyDeclarations = { app: { attribute: false }, notebook: { attribute: false } };

  declare app: Own;

  /** The property only says when to draw again; after an edit, the reader has the newer one first. */
  get chapter(): Scope {
    return this.app.notebook!;
  }

  /** A book's index stands for the whole book. */
  get covered(): readonly Scope[] {
    return isIndex(this.chapter.path) ? chaptersOf(this.session.program) : [this.chapter];
  }

  protected override shouldUpdate(): boolean {
    return super.shouldUpdate() && this.app.notebook !== undefined && this.app.session === this.session;
  }
}
