import { html, type TemplateResult } from 'lit';
import type { Design } from '../design/design.js';
import { UNTITLED } from '../design/names.js';
import { EMPTY_DESIGN, SAMPLES } from '../design/samples.js';
import type { Store } from '../state/store.js';
import { designThumbnail } from './thumbnail.js';

function sampleButton(store: Store, label: string, design: Design, name = label): TemplateResult {
  function open(): void {
    const left = store.state;
    if (design === left.design) return;
    const action = { label: 'Go back', run: () => store.open(left.designId) };
    const isOwn = store.workspace.usersWork().has(left.designId);
    store.openNew(name, design, { notice: isOwn ? { text: `“${left.name}” is under “Designs”.`, action } : undefined });
  }
  return html`<button aria-pressed=${design === store.state.design} @click=${open}>
    ${designThumbnail(design)}${label}
  </button>`;
}

export function sampleList(store: Store): TemplateResult {
  return html`<h2 id="samples-title">Start from</h2>
    <div class="samples" role="group" aria-labelledby="samples-title">
      ${SAMPLES.map(({ title, design }) => sampleButton(store, title, design))}
      ${sampleButton(store, 'Empty', EMPTY_DESIGN, UNTITLED)}
    </div>`;
}
