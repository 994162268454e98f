import { html, render } from "lit";
import { readCell, readInputs, readReport } from "../../engine/access.ts";
import type { CellReport, InputValues, Report } from "../../engine/public.ts";
import { Session } from "../session.ts";
import { gatherAddress, gatherText } from "./files.ts";
import { Inset } from "./inset.ts";
import { inlineText } from "./inline.ts";
import type { WorkingsNotebook } from "./public.ts";
import { adoptStyles } from "./styles.ts";

/** `<workings-notebook>`: loads a notebook into a shadow root, and answers the page that it stands in. */
export class EmbeddedElement extends HTMLElement implements WorkingsNotebook {
  static readonly observedAttributes = ["src"];

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #observer = new MutationObserver(() => this.src || this.#load());
  #loading?: Promise<Session>;

  constructor() {
    super();
    adoptStyles(this.#root);
    this.#observer.observe(this, { childList: true, characterData: true, subtree: true });
    // Outside, a field's events seem to come from this element, so the page would take typing for its shortcuts.
    for (const type of ["keydown", "keypress", "keyup", "input"])
      this.#root.addEventListener(type, (event) => event.target instanceof HTMLInputElement && event.stopPropagation());
  }

  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  set src(address: string) {
    this.setAttribute("src", address);
  }

  connectedCallback(): void {
    // Set before this script had loaded, the property hides the one above.
    const early = Object.getOwnPropertyDescriptor(this, "src");
    if (early && Reflect.deleteProperty(this, "src")) this.src = early.value;
    if (!this.#loading) this.#load();
  }

  attributeChangedCallback(_: string, earlier: string | null, now: string | null): void {
    if (earlier !== now && this.#loading) this.#load();
  }

  async set(inputs: InputValues): Promise<void> {
    const session = await this.#session();
    for (const [cell, value] of readInputs(session.program, inputs)) session.set(cell, value);
    await session.settled();
  }

  async reset(): Promise<void> {
    const session = await this.#session();
    session.apply({});
    await session.settled();
  }

  get(name: string): Promise<CellReport> {
    return this.#read((session) => readCell(session, name));
  }

  report(): Promise<Report> {
    return this.#read(readReport);
  }

  async #read<T>(read: (session: Session) => T): Promise<T> {
    const session = await this.#session();
    while (session.busy) await session.settled();
    return read(session);
  }

  /** That of the latest load, although another begins while this one is awaited. */
  async #session(): Promise<Session> {
    const edited = this.#observer.takeRecords().length > 0 && !this.src;
    if (edited || !this.#loading) this.#load();
    const loading = this.#loading!;
    await loading.catch(() => undefined);
    return loading === this.#loading ? loading : this.#session();
  }

  #load(): void {
    this.#observer.takeRecords();
    const { src } = this;
    const loading = (this.#loading = this.#open(src));
    const say = (role: string, text: string): unknown =>
      render(html`<div class="inset"><p class="message" role=${role}>${text}</p></div>`, this.#root);
    if (src) say("status", `Loading ${src}…`);
    loading.then(
      (session) => loading === this.#loading && this.#show(session, loading),
      (error: Error) => loading === this.#loading && say("alert", error.message),
    );
  }

  async #open(src: string): Promise<Session> {
    // A script in the head meets the element before its content is parsed.
    if (!src && document.readyState === "loading")
      await new Promise((resolve) => document.addEventListener("readystatechange", resolve, { once: true }));
    try {
      return new Session(await (src ? gatherAddress(src) : gatherText(inlineText(this))));
    } catch (cause) {
      throw new Error(`Cannot load ${src || "the notebook"}: ${(cause as Error).message}.`, { cause });
    }
  }

  #show(session: Session, loading: Promise<Session>): void {
    const announce = (): void => {
      if (!session.busy && loading === this.#loading) this.dispatchEvent(new Event("change"));
    };
    render(new Inset(session), this.#root);
    session.subscribe(announce);
    announce();
  }
}
