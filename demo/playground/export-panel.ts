import { html, type TemplateResult } from 'lit';
import { copyText } from '../site/copy.js';
import { highlight } from '../site/highlight.js';
import { download, saveZip } from './downloads.js';
import { FORMATS, snippet, type Format } from './snippets.js';
import type { Store } from './store.js';

const WHERE_FILES_GO: Record<Format, string> = {
  HTML: 'Unpack it beside your page.',
  Vue: 'Put its images folder in public/.',
  Svelte: 'Put its images folder in static/ (SvelteKit) or public/.',
  Angular: 'Put its images folder in public/.',
};

/** The design as code, to read and to copy. */
export function exportPanel(store: Store): TemplateResult {
  const { design, format } = store.state;
  const code = snippet(design, format);
  const choice = (other: Format): TemplateResult =>
    html`<button aria-pressed=${other === format} @click=${() => store.update({ format: other })}>${other}</button>`;
  return html`<div class="bar">
      <h2 class="unseen">Code</h2>
      <div class="chips" role="group" aria-label="Format">${FORMATS.map(choice)}</div>
      <button class="button" @click=${(event: Event) => copyText(event.target as HTMLElement, code)}>Copy code</button>
    </div>
    <pre tabindex="0" role="group" aria-label="${format} code"><code>${highlight(code)}</code></pre>
    <div class="bar">
      <p class="help">The zip holds the images and the script. ${WHERE_FILES_GO[format]}</p>
      <button class="button" @click=${() => download(store, saveZip)}>Download zip</button>
    </div>`;
}
