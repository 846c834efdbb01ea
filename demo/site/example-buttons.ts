import { copyText, showOnButton } from './copy.js';
import { pasteableMarkup, zippedFolder } from './portable.js';
import { saveFile } from './save-file.js';

export function newButton(label: string, onClick: (button: HTMLElement) => void): HTMLElement {
  const button = Object.assign(document.createElement('button'), { className: 'button', textContent: label });
  button.setAttribute('aria-live', 'polite');
  button.addEventListener('click', () => onClick(button));
  return button;
}

export function buttonRow(...buttons: HTMLElement[]): HTMLElement {
  const row = Object.assign(document.createElement('div'), { className: 'code-buttons' });
  row.append(...buttons);
  return row;
}

async function download(button: HTMLElement, markup: string, title: string): Promise<void> {
  const name = ['xl', ...(title.toLowerCase().match(/[a-z\d]+/g) ?? [])].join('-');
  try {
    saveFile(await zippedFolder(markup, name), `${name}.zip`);
  } catch {
    showOnButton(button, 'Its files did not load');
  }
}

/** Copy and Download, for markup that names its files by their paths on this site. */
export function exampleButtons(markup: string, title: string): HTMLElement {
  const row = buttonRow(
    newButton('Copy', (button) => void copyText(button, pasteableMarkup(markup))),
    newButton('Download', (button) => void download(button, markup, title)),
  );
  row.classList.add('example-buttons');
  return row;
}
