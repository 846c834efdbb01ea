const CONFIRMATION_MS = 1500;

/** Copies `text`, and says on the button how that went. */
export async function copyText(button: HTMLElement, text: string): Promise<void> {
  const label = (button.dataset.label ??= button.textContent);
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Select the text to copy it';
  }
  setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
}
