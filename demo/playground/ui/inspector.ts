import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { addFiles } from '../import/add-files.js';
import { fieldView, type Field } from './controls.js';
import type { Layer } from '../design/design.js';
import { altField, attributeField, blendField, heightField, opacityField, tagField, widthField } from './fields.js';
import { filePicker } from '../import/file-inputs.js';
import { followsScroll } from '../design/layout.js';
import { settingsOf } from '../design/manifest.js';
import { photoPanel } from '../photos/panel.js';
import type { Store } from '../state/store.js';

/** What most people want, in this order. Every other field is under "More settings". */
const FIRST = [
  ...['inputs', 'preset', 'intensity', 'duration', 'drag-duration', 'curve', 'drag-curve', 'height', 'fit'],
  ...['x-offset', 'y-offset', 'x-rotation', 'y-rotation', 'z-rotation', 'cover', 'width', 'offset'],
  ...['opacity', 'blend', 'strength', 'focus', 'near', 'alt'],
];

const FIRST_WITH_SCROLL = ['inputs', 'scroll-rest', 'scroll-range', 'scroll-subject', 'drive'];

function fieldViews(fields: Field[]): unknown {
  return repeat(fields, ({ id }) => id, fieldView);
}

function fieldList(store: Store, fields: Field[]): TemplateResult {
  const names = new Set(followsScroll(store.state.design) ? [...FIRST_WITH_SCROLL, ...FIRST] : FIRST);
  const first = [...names].flatMap((name) => fields.filter(({ label }) => label === name));
  const rest = fields.filter((field) => !first.includes(field));
  return html`${fieldViews(first)}
    <details>
      <summary>More settings</summary>
      ${fieldViews(rest)}
    </details>`;
}

function stackInspector(store: Store): TemplateResult {
  const attributes = settingsOf('xl-stack').map((setting) => attributeField(store, undefined, setting));
  return html`<h2>Whole stack</h2>
    ${fieldList(store, [...attributes, heightField(store)])}`;
}

function fieldsOf(store: Store, layer: Layer): Field[] {
  const attributes = settingsOf(layer.tag).map((setting) => attributeField(store, layer, setting));
  if (layer.map) return [...attributes, altField(store, layer)];
  const look = layer.placement ? [opacityField(store, layer), blendField(store, layer)] : [widthField(store, layer)];
  return [tagField(store, layer), ...attributes, ...look, altField(store, layer)];
}

function layerInspector(store: Store, layer: Layer): TemplateResult {
  const { layers } = store.state.design;
  const move = (label: string, position: number): TemplateResult =>
    html`<button class="button" aria-disabled=${!layers[position]} @click=${() => store.moveLayer(layer, position)}>
      ${label}
    </button>`;
  return html`<h2>${layer.picture.name}</h2>
    <div class="layer-actions">
      ${move('Forward', layers.indexOf(layer) + 1)} ${move('Back', layers.indexOf(layer) - 1)}
      ${filePicker('Swap image', (files) => addFiles(store, files, { layerId: layer.id, part: 'picture' }))}
    </div>
    ${photoPanel(store, layer)} ${fieldList(store, fieldsOf(store, layer))}`;
}

/** The settings of whatever is selected. */
export function inspector(store: Store): TemplateResult {
  return store.selected ? layerInspector(store, store.selected) : stackInspector(store);
}
