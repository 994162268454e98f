import { html, type TemplateResult } from "lit";
import type { UnitSystem } from "../../units/definitions.ts";
import { SessionElement } from "../element.ts";
import { renderRadio } from "../radio.ts";
import { presentTheme, setTheme } from "../theme.ts";

const SYSTEMS: readonly (readonly [UnitSystem | undefined, string])[] = [
  [undefined, "As written"],
  ["si", "SI: kN, MPa, kW"],
  ["us", "US customary: lbf, psi, hp"],
  ["technical", "Technical: kgf, kgf/cm², PS"],
];

const THEMES = [
  ["", "As the system"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

/** `<w-settings>`: the reader's units and colours. Neither changes the file. */
class SettingsElement extends SessionElement {
  protected override render(): TemplateResult {
    const { session } = this;

    return html`
      <fieldset>
        <legend>Show values in</legend>
        ${SYSTEMS.map(([system, label]) => renderRadio("units", label, session.taste.system === system, () => session.setTaste({ system })))}
      </fieldset>
      <p>To show one result in another unit, click it. The file does not change.</p>
      <fieldset>
        <legend>Colours</legend>
        ${THEMES.map(([theme, label]) => renderRadio("theme", label, presentTheme() === theme, () => setTheme(theme)))}
      </fieldset>
    `;
  }
}

customElements.define("w-settings", SettingsElement);
