import { PAYLOAD_ID, type Payload } from "../../export/html/payload.ts";
import { unpack } from "../../export/html/pack.ts";
import { restoreTaste } from "../../export/taste.ts";
import { App } from "../app.ts";
import { OWN_EXPORT } from "../exporting/exported.ts";
import { SHEET } from "../sheet/index.ts";
import { scenariosInPage } from "../sheet/stores.ts";
import { restoreTheme } from "../theme.ts";
import "../styles/index.css";

restoreTheme();
void unpack(document.getElementById(PAYLOAD_ID)!.textContent).then((json) => {
  const { book, sources, settings, taste, scenarios }: Payload = JSON.parse(json);
  return new App({
    shelf: async () => [book],
    sources: async () => sources,
    settings,
    taste: restoreTaste(taste),
    scenarios: scenariosInPage(scenarios),
    panels: [SHEET, OWN_EXPORT],
  }).start();
});
