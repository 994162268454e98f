import { html, nothing, render, type TemplateResult } from "lit";

export interface Form {
  readonly title: string;
  readonly render: () => TemplateResult;
  /** What it throws is shown in the dialog. */
  readonly submit: (fields: Record<string, string>) => Promise<void> | void;
}

export interface Dialog {
  readonly update: () => void;
  /** Draws the dialog again after the step, with its error if it has one. */
  readonly attempt: (step: () => Promise<void> | void) => Promise<void>;
  readonly close: () => void;
}

/** The browser's modal dialog, which holds the focus and gives it back. */
export function openDialog(form: Form): Dialog {
  const dialog = Object.assign(document.createElement("dialog"), { className: "editor-dialog", ariaLabel: form.title });
  let fault: string | undefined;

  async function attempt(step: () => Promise<void> | void): Promise<void> {
    try {
      await step();
      fault = undefined;
    } catch (error) {
      fault = (error as Error).message;
    }
    update();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const fields = Object.fromEntries(new FormData(event.target as HTMLFormElement)) as Record<string, string>;
    void attempt(() => form.submit(fields));
  }

  function update(): void {
    const content = html`<header>
        <h2>${form.title}</h2>
        <button type="button" aria-label="Close" @click=${() => dialog.close()}>✕</button>
      </header>
      <form @submit=${submit}>${form.render()}</form>
      ${fault ? html`<p class="notice" role="alert">${fault}</p>` : nothing}`;
    render(content, dialog);
  }

  update();
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return { update, attempt, close: () => dialog.close() };
}
