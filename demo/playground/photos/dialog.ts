import { html, render, type TemplateResult } from 'lit';

/**
 * Opens a modal dialog, which is removed when it closes. Any submit button closes it, and Escape or a click outside
 * does too. `draw` replaces its contents.
 */
export function openDialog(
  title: string,
  contents: TemplateResult,
): { dialog: HTMLDialogElement; draw: (contents: TemplateResult) => void } {
  const dialog = Object.assign(document.createElement('dialog'), { className: 'photo-dialog', ariaLabel: title });
  function draw(body: TemplateResult): void {
    render(
      html`<form method="dialog">
        <h2>${title}</h2>
        ${body}
      </form>`,
      dialog,
    );
  }
  dialog.addEventListener('close', () => dialog.remove());
  // The form fills the dialog, so only the backdrop is the dialog itself.
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
  draw(contents);
  document.body.append(dialog);
  dialog.showModal();
  return { dialog, draw };
}
