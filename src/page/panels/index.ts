import { html } from "lit";
import type { Panel } from "../host.ts";
import type { Shell } from "../shell.ts";
import "./audit.ts";
import "./checks.ts";
import "./inspector.ts";
import "./settings.ts";

export const EXPLORE: Panel<Shell> = {
  id: "explore",
  title: "What if",
  render: (app) => html`<w-explore data-notebook=${app.notebook!.path}></w-explore>`,
};

export const SETTINGS: Panel<Shell> = { id: "settings", title: "Units", render: () => html`<w-settings></w-settings>` };

/** The panels of every page, served or exported. */
export const BUILT_IN_PANELS: readonly Panel<Shell>[] = [
  { id: "checks", title: "Checks", render: (app) => html`<w-checks .app=${app} .notebook=${app.notebook}></w-checks>` },
  {
    id: "audit",
    title: "Audit",
    render: (app) => html`<w-audit .app=${app} .notebook=${app.notebook} .filtered=${app.onlyDiffering}></w-audit>`,
  },
  {
    id: "cell",
    title: "Cell",
    render: (app) => html`<w-inspector .app=${app} .notebook=${app.notebook} .cellId=${app.inspected}></w-inspector>`,
  },
  EXPLORE,
  SETTINGS,
];
