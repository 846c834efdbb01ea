import { html, type TemplateResult } from 'lit';
import { addFiles } from './add-files.js';
import { fieldView, type Field } from './controls.js';
import type { Layer } from './design.js';
import { altField, attributeField, heightField, tagField, widthField } from './fields.js';
import { filePicker } from './file-inputs.js';
import { settingsOf } from './manifest.js';
import type { Store } from './store.js';

/** What most people want, in this order. Every other field is under "More settings". */
const FIRST = [
  ...['inputs', 'preset', 'duration', 'drag-duration', 'curve', 'drag-curve', 'height'],
  ...['x-offset', 'y-offset', 'x-rotation', 'y-rotation', 'z-rotation', 'cover', 'width', 'offset', 'alt'],
];

function fieldList(fields: Field[]): TemplateResult {
  const first = FIRST.flatMap((name) => fields.filter(({ label }) => label === name));
  const rest = fields.filter((field) => !first.includes(field));
  return html`${first.map(fieldView)}
    <details>
      <summary>More settings</summary>
      ${rest.map(fieldView)}
    </details>`;
}

function stackInspector(store: Store): TemplateResult {
  const attributes = settingsOf('xl-stack').map((setting) => attributeField(store, undefined, setting));
  return html`<h2>Whole stack</h2>
    ${fieldList([...attributes, heightField(store)])}`;
}

function layerInspector(store: Store, layer: Layer): TemplateResult {
  const attributes = settingsOf(layer.tag).map((setting) => attributeField(store, layer, setting));
  const { layers } = store.state.design;
  const move = (label: string, position: number): TemplateResult =>
    html`<button class="button" aria-disabled=${!layers[position]} @click=${() => store.moveLayer(layer, position)}>
      ${label}
    </button>`;
  return html`<h2>${layer.picture.name}</h2>
    <div class="layer-actions">
      ${move('Forward', layers.indexOf(layer) + 1)} ${move('Back', layers.indexOf(layer) - 1)}
      ${filePicker('Swap image', (files) => addFiles(store, files, layer.id))}
    </div>
    ${fieldList([tagField(store, layer), ...attributes, widthField(store, layer), altField(store, layer)])}`;
}

/** The settings of whatever is selected. */
export function inspector(store: Store): TemplateResult {
  return store.selected ? layerInspector(store, store.selected) : stackInspector(store);
}
