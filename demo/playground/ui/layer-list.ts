import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { preventFling } from '../../site/prevent-fling.js';
import { addFiles } from '../import/add-files.js';
import { isMissing, type Layer } from '../design/design.js';
import { dragRow } from './drag-row.js';
import { filePicker } from '../import/file-inputs.js';
import { showPanel } from './panel-switch.js';
import { icon } from './icons.js';
import { heicCredit } from '../photos/heic-credit.js';
import { urlOf } from '../design/picture-urls.js';
import type { Store } from '../state/store.js';

const focus = (id: string): void => document.getElementById(id)?.focus();

function choose(store: Store, layerId: number | undefined): void {
  store.select(layerId);
  showPanel(store, 'settings');
}

function row(store: Store, layer: Layer): TemplateResult {
  const { layers } = store.state.design;
  const { id, picture } = layer;
  const position = layers.indexOf(layer);

  function onKey(event: KeyboardEvent): void {
    const goal = { ArrowUp: position + 1, ArrowDown: position - 1, Home: layers.length - 1, End: 0 }[event.key];
    if (goal === undefined) return;
    event.preventDefault();
    store.moveLayer(layer, goal);
    // A node that moves loses the focus.
    focus(`grip-${id}`);
  }

  function remove(): void {
    const neighbour = layers[position - 1] ?? layers[position + 1];
    store.removeLayer(layer);
    focus(neighbour ? `choose-${neighbour.id}` : 'choose-stack');
  }

  return html`<li class="row">
    <button
      class="tool handle"
      id="grip-${id}"
      aria-label="Move ${picture.name}, ${layers.length - position} of ${layers.length} from the front"
      aria-describedby="reorder-help"
      @pointerdown=${(event: PointerEvent) => dragRow(event, (rowsDown) => store.moveLayer(layer, position - rowsDown))}
      @touchmove=${preventFling}
      @keydown=${onKey}
    >
      ${icon('grip')}
    </button>
    <button
      class="choose"
      id="choose-${id}"
      title=${picture.name}
      aria-current=${layer === store.selected}
      @click=${() => choose(store, id)}
    >
      <img class="thumbnail" src=${urlOf(picture)} alt="" draggable="false" />
      <span
        ><span class="name">${picture.name}</span>${isMissing(picture) ? html`<small>Image missing</small>` : ''}</span
      >
    </button>
    <button class="tool" aria-label="Remove ${picture.name}" @click=${remove}>${icon('close')}</button>
  </li>`;
}

/** The stack and its layers, front first as in an image editor. */
export function layerList(store: Store): TemplateResult {
  return html`<h2>Layers</h2>
    <div class="row whole">
      <button class="choose" id="choose-stack" aria-current=${!store.selected} @click=${() => choose(store, undefined)}>
        ${icon('stack')} Whole stack
      </button>
    </div>
    <ol>
      ${repeat(
        [...store.state.design.layers].reverse(),
        ({ id }) => id,
        (layer) => row(store, layer),
      )}
    </ol>
    <p class="help" id="reorder-help">The top one is in front. Drag a handle, or press ↑ or ↓ on it.</p>
    <div class="drop-zone">
      ${filePicker('Add images', (files) => addFiles(store, files), { multiple: true })}
      <p class="help">
        Or drop them anywhere: a photo, a layered SVG or PSD, or a project too. They stay on your device.
      </p>
    </div>
    ${heicCredit()}`;
}
