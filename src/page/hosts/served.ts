import type { Sources } from "../../language/sources.ts";
import type { Book } from "../../render/outline.ts";
import { App } from "../app.ts";
import "../styles/index.css";
import { getJson } from "./request.ts";

void new App({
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
      if (lost) onChange();
    };
  },
  panels: [],
}).start();
