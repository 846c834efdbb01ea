// The ways in for files: a picker, a drop anywhere on the page, and a paste.
import { html, type TemplateResult } from 'lit';
import { acceptBundles } from '../../bundles/drop.js';

type OnFiles = (files: File[]) => unknown;

const ACCEPTED = 'image/*,.heic,.heif,.psd,.psb,.ora';

export function filePicker(label: string, onFiles: OnFiles, { multiple = false } = {}): TemplateResult {
  function onChange(event: Event): void {
    const input = event.target as HTMLInputElement;
    onFiles([...(input.files ?? [])]);
    // Or choosing the same file again would fire no event.
    input.value = '';
  }
  return html`<label class="button">
    ${label}<input type="file" accept=${ACCEPTED} ?multiple=${multiple} @change=${onChange} />
  </label>`;
}

/** Files from a dropped folder have their paths for names, and come with what the system hides there. */
function withoutFolders(files: File[]): File[] {
  return files
    .filter(({ name }) => !/\/(\.|(thumbs\.db|desktop\.ini)$)/i.test(name))
    .map((file) => new File([file], file.name.replace(/^.*\//s, ''), { type: file.type }));
}

export function acceptDroppedFiles(onFiles: OnFiles): void {
  acceptBundles(document.documentElement, (files) => onFiles(withoutFolders(files)));
  addEventListener('paste', (event) => {
    // Text copied from an office program comes with a picture of itself.
    if (!(event.target instanceof HTMLInputElement && event.target.type === 'text')) {
      onFiles([...(event.clipboardData?.files ?? [])]);
    }
  });
}
