import { html, type TemplateResult } from "lit";

export function renderRadio(group: string, label: string, checked: boolean, choose: () => void): TemplateResult {
  return html`<label class="choice"
    ><input type="radio" name=${group} .checked=${checked} @change=${choose} /> ${label}</label
  >`;
}
