import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Layer } from '../design/design.js';
import { settingsOf } from '../design/manifest.js';
import { addFiles } from '../import/add-files.js';
import { filePicker } from '../import/file-inputs.js';
import { splitGroup } from '../import/split-group.js';
import { photoPanel } from '../photos/panel.js';
import type { Store } from '../state/store.js';
import { attributeField, tagField } from './attribute-fields.js';
import { fieldView, type Field } from './controls.js';
import { depthField, plainLayerFields, plainStackFields } from './plain-fields.js';

function fieldViews(fields: Field[]): unknown {
  return repeat(fields, ({ id }) => id, fieldView);
}

function allAttributes(store: Store, layer?: Layer): TemplateResult {
  const fields = settingsOf(layer?.tag ?? 'xl-stack').map((setting) => attributeField(store, layer, setting));
  return html`<details class="attributes">
    <summary>All attributes</summary>
    ${fieldViews(layer && !layer.map ? [...fields, tagField(store, layer)] : fields)}
  </details>`;
}

function stackInspector(store: Store): TemplateResult {
  return html`<h2>Whole stack</h2>
    ${fieldViews(plainStackFields(store))} ${allAttributes(store)}`;
}

function layerInspector(store: Store, layer: Layer): TemplateResult {
  const { layers } = store.state.design;
  const move = (label: string, position: number): TemplateResult =>
    html`<button class="button" aria-disabled=${!layers[position]} @click=${() => store.moveLayer(layer, position)}>
      ${label}
    </button>`;
  const split = html`<button
    class="button"
    title="Give each part of this group its own layer"
    @click=${() => splitGroup(store, layer)}
  >
    Split
  </button>`;
  return html`<h2>${layer.picture.name}</h2>
    <div class="layer-actions">
      ${move('Forward', layers.indexOf(layer) + 1)} ${move('Back', layers.indexOf(layer) - 1)}
      ${filePicker('Swap image', (files) => addFiles(store, files, { layerId: layer.id, part: 'picture' }))}
      ${layer.picture.canSplit ? split : nothing}
    </div>
    ${fieldView(depthField(store, layer))} ${photoPanel(store, layer)} ${fieldViews(plainLayerFields(store, layer))}
    ${allAttributes(store, layer)}`;
}

/** The settings of whatever is selected. */
export function inspector(store: Store): TemplateResult {
  return store.selected ? layerInspector(store, store.selected) : stackInspector(store);
}
