const CONFIRMATION_MS = 2500;

/** Shows a result on the button that was pressed, for a moment. */
export function showOnButton(button: HTMLElement, message: string): void {
  const label = (button.dataset.label ??= button.textContent);
  button.textContent = message;
  setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
}

async function writeToClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === 'string' || !globalThis.ClipboardItem) return navigator.clipboard.writeText(await text);
  // Safari allows a write only during the click, but lets its content arrive later.
  const blob = text.then((whole) => new Blob([whole], { type: 'text/plain' }));
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/** A page served over plain HTTP has no `navigator.clipboard`. */
function copyBySelection(button: HTMLElement, text: string): boolean {
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  field.style.cssText = 'position: fixed; top: 0; opacity: 0';
  button.after(field);
  field.select();
  const hasCopied = document.execCommand('copy');
  field.remove();
  button.focus({ preventScroll: true });
  return hasCopied;
}

/** Copies `text`, and says on the button how that went. */
export async function copyText(button: HTMLElement, text: string | Promise<string>): Promise<void> {
  try {
    await writeToClipboard(text).catch(async (refusal: unknown) => {
      if (!copyBySelection(button, await text)) throw refusal;
    });
    showOnButton(button, 'Copied');
  } catch (error) {
    showOnButton(button, error instanceof DOMException ? 'Select the text to copy it' : 'Its files did not load');
  }
}
