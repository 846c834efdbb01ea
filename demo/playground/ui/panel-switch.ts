// A narrow screen has room for one panel under the preview, and these buttons choose it.
import { html, type TemplateResult } from 'lit';
import type { Store, View } from '../state/store.js';

type Panel = View['panel'];

const PANELS: Record<Panel, string> = { layers: 'Layers', settings: 'Settings', code: 'Code' };

export function showPanel(store: Store, panel: Panel): void {
  store.update({ panel });
  if (!document.querySelector<HTMLElement>('.panel-switch')?.offsetParent) return;
  // Or the top of the panel would be hidden under the preview.
  const { top } = document.querySelector('.workbench')!.getBoundingClientRect();
  if (top < 0) scrollBy(0, top);
}

export function panelSwitch(store: Store): TemplateResult {
  const button = (panel: Panel): TemplateResult =>
    html`<button aria-pressed=${panel === store.state.panel} @click=${() => showPanel(store, panel)}>
      ${PANELS[panel]}
    </button>`;
  return html`<div class="panel-switch" role="group" aria-label="Panel">
    ${(Object.keys(PANELS) as Panel[]).map(button)}
  </div>`;
}
