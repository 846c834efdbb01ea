import { html, type TemplateResult } from 'lit';
import { saveFile } from '../../site/save-file.js';

async function saveLicence(): Promise<void> {
  const { default: text } = await import('libheif-js/libheif-wasm/LICENSE?raw');
  saveFile(new Blob([text], { type: 'text/plain' }), 'libheif-licence.txt');
}

/** The notice that the LGPL asks for, with the source and the licence. */
export function heicCredit(): TemplateResult {
  return html`<p class="help credit">
    HEIC is read by <a href="https://github.com/strukturag/libheif">libheif</a> and
    <a href="https://github.com/strukturag/libde265">libde265</a> (© struktur AG, Dirk Farin), under the
    <button @click=${saveLicence}>LGPL 3</button>.
  </p>`;
}
