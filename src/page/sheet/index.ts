import { html } from "lit";
import type { Panel } from "../host.ts";
import "./sheet.ts";

export const SHEET: Panel = {
  id: "sheet",
  title: "Sheet",
  size: "full",
  render: (app) => html`<w-sheet .app=${app}></w-sheet>`,
};
