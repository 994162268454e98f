import type { Sources } from "../../language/sources.ts";
import type { Book } from "../../render/book.ts";
import { App } from "../app.ts";
import { EDIT, enableEditing, isSameFolder, renderNewButton } from "../editor/entry.ts";
import { SERVED_EXPORT } from "../exporting/served.ts";
import { SHEET } from "../sheet/index.ts";
import { SERVED_SCENARIOS } from "../sheet/stores.ts";
import "../styles/index.css";
import "../styles/editor.css";
import { restoreTheme } from "../theme.ts";
import { getJson } from "./request.ts";

const app = new App({
  shelf: () => getJson<Book[]>("/-/shelf"),
  sources: ({ id }) => getJson<Sources>(`/-/sources?book=${encodeURIComponent(id)}`),
  settings: JSON.parse(document.querySelector<HTMLMetaElement>("meta[name=settings]")!.content),
  watch(onChange, onConnection) {
    const events = new EventSource("/-/events");
    let lost = false;
    events.onmessage = onChange;
    events.onerror = () => onConnection(!(lost = true));
    events.onopen = () => {
      onConnection(true);
      if (lost) void isSameFolder().then((same) => (same ? onChange() : location.reload()));
    };
  },
  home: renderNewButton,
  scenarios: SERVED_SCENARIOS,
  panels: [SHEET, EDIT, SERVED_EXPORT],
});

restoreTheme();
void enableEditing(app).finally(() => app.start());
