// The ways in for files: a picker, a drop anywhere on the page, and a paste.
import { html, type TemplateResult } from 'lit';
import { acceptBundles } from '../../bundles/drop.js';

type OnFiles = (files: File[]) => unknown;

const PICTURES = 'image/*,.heic,.heif,.psd,.psb,.ora';

export function filePicker(
  label: string,
  onFiles: OnFiles,
  { multiple = false, accept = PICTURES } = {},
): TemplateResult {
  function onChange(event: Event): void {
    const input = event.target as HTMLInputElement;
    onFiles([...(input.files ?? [])]);
    // Or choosing the same file again would fire no event.
    input.value = '';
  }
  return html`<label class="button">
    ${label}<input type="file" accept=${accept} ?multiple=${multiple} @change=${onChange} />
  </label>`;
}

/** Files from a dropped folder have their paths for names, and come with what the system hides there. */
function withoutFolders(files: File[]): File[] {
  return files
    .filter(({ name }) => !/\/(\.|(thumbs\.db|desktop\.ini)$)/i.test(name))
    .map((file) => new File([file], file.name.replace(/^.*\//s, ''), { type: file.type }));
}

/** `view` is the page's window, or that of a frame in it. */
export function acceptDroppedFiles(view: Window, onFiles: OnFiles): void {
  const root = view.document.documentElement;
  acceptBundles(root, (files) => onFiles(withoutFolders(files)));
  if (view !== window) {
    // The page shows "Drop to add" for its frame too.
    const mirror = (): boolean =>
      document.documentElement.toggleAttribute('data-dropping', root.hasAttribute('data-dropping'));
    new MutationObserver(mirror).observe(root, { attributeFilter: ['data-dropping'] });
  }
  view.addEventListener('paste', (event) => {
    // Text copied from an office program comes with a picture of itself.
    if (!(event.target instanceof HTMLInputElement && event.target.type === 'text')) {
      onFiles(withoutFolders([...(event.clipboardData?.files ?? [])]));
    }
  });
}
