import { PAYLOAD_ID, type Payload } from "../../export/html/payload.ts";
import { unpack } from "../../export/html/pack.ts";
import { App } from "../app.ts";
import { SHEET } from "../sheet/index.ts";
import { scenariosInPage } from "../sheet/stores.ts";
import "../styles/index.css";

void unpack(document.getElementById(PAYLOAD_ID)!.textContent).then((json) => {
  const { book, sources, settings, scenarios }: Payload = JSON.parse(json);
  return new App({
    shelf: async () => [book],
    sources: async () => sources,
    settings,
    scenarios: scenariosInPage(scenarios),
    panels: [SHEET],
  }).start();
});
