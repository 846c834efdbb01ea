import { html, nothing, type TemplateResult } from 'lit';
import { copyText } from '../../site/copy.js';
import { highlight } from '../../site/highlight.js';
import { hasPhoto, type Design } from '../design/design.js';
import { download } from '../export/downloads.js';
import { followsScroll } from '../design/layout.js';
import { FORMATS, snippet, type Format } from '../export/snippets.js';
import type { Store } from '../state/store.js';
import '../export/weight.js';

const ZIP = 'The zip holds the images and the script.';
const WHERE_FILES_GO: Record<Format, string> = {
  HTML: `${ZIP} Unpack it beside your page.`,
  Vue: `${ZIP} Put its images folder in public/.`,
  Svelte: `${ZIP} Put its images folder in static/ (SvelteKit) or public/.`,
  Angular: `${ZIP} Put its images folder in public/.`,
  Iframe: 'The embed fills its frame, on a transparent ground. Put it on any HTTPS host, and its address in src.',
};

const PLAYS_BY_ITSELF =
  'A frame cannot follow the scroll of the page around it, so the embed plays this motion by itself, as the preview now does. To follow the scroll, use another format.';

function adviceFor(design: Design, format: Format): string {
  const advice = [WHERE_FILES_GO[format]];
  if (format === 'HTML' && hasPhoto(design)) advice.push('The photo moves once the page is on a server.');
  return advice.join(' ');
}

/** The design as code, to read and to copy. */
export function exportPanel(store: Store): TemplateResult {
  const { design, format } = store.state;
  const code = snippet(design, format);
  const file = format === 'Iframe' ? 'embed' : 'zip';
  const choice = (other: Format): TemplateResult =>
    html`<button aria-pressed=${other === format} @click=${() => store.update({ format: other })}>${other}</button>`;
  return html`<div class="bar">
      <h2 class="unseen">Code</h2>
      <div class="chips" role="group" aria-label="Format">${FORMATS.map(choice)}</div>
      <button class="button" @click=${(event: Event) => copyText(event.target as HTMLElement, code)}>Copy code</button>
    </div>
    ${format === 'Iframe' && followsScroll(design) ? html`<p class="caveat">${PLAYS_BY_ITSELF}</p>` : nothing}
    <pre tabindex="0" role="group" aria-label="${format} code"><code>${highlight(code)}</code></pre>
    <div class="bar">
      <p class="help"><export-weight .design=${design}></export-weight>${adviceFor(design, format)}</p>
      <button class="button" @click=${() => download(store, file)}>Download ${file}</button>
    </div>`;
}
