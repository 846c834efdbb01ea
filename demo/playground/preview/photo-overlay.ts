// What the preview has for a photo: a click that sets the focus, and a view of the map.
import { html, nothing, type TemplateResult } from 'lit';
import { withAttribute, type Layer } from '../design/design.js';
import { urlOf } from '../design/picture-urls.js';
import type { Store } from '../state/store.js';
import { nearnessAt } from './photo-focus.js';

const RING_MS = 900;
// Inline, since the preview's frame has only the exported page's styles.
const OVERLAY_STYLE = 'position: relative; place-self: stretch; cursor: crosshair';
const MAP_STYLE = 'position: absolute; width: 100%; height: 100%';
const RING_STYLE = `position: absolute; width: 44px; height: 44px; border: 3px solid #ffb36b; border-radius: 50%;
  box-shadow: 0 0 0 2px #0006; opacity: 0; translate: -50% -50%`;

function showRing(stack: Element, across: number, down: number): void {
  const ring = stack.querySelector('.focus-ring');
  const place = { left: `${100 * across}%`, top: `${100 * down}%` };
  ring?.animate(
    [
      { ...place, opacity: 1 },
      { ...place, opacity: 1, offset: 0.6 },
      { ...place, opacity: 0 },
    ],
    RING_MS,
  );
}

async function focusOnClick(store: Store, event: MouseEvent): Promise<void> {
  const stack = event.currentTarget as HTMLElement;
  const findPhoto = (): Layer | undefined => store.state.design.layers.find(({ map }) => map);
  const photo = findPhoto();
  if (!photo) return;
  const { x, y, width, height } = stack.getBoundingClientRect();
  const [across, down] = [(event.clientX - x) / width, (event.clientY - y) / height];
  const nearness = await nearnessAt(photo, across, down);
  const present = findPhoto();
  if (nearness === undefined || present?.id !== photo.id) return;
  showRing(stack, across, down);
  const attributes = withAttribute(present.attributes, 'focus', `${Number(nearness.toFixed(2))}`);
  store.editLayer(photo.id, { attributes }, { label: 'set focus' });
}

/** Goes inside the stack, over its layers. */
export function photoOverlay(store: Store): TemplateResult | typeof nothing {
  const { design, showsMap } = store.state;
  const map = design.layers.find((layer) => layer.map)?.map;
  if (!map) return nothing;
  return html`<div style=${OVERLAY_STYLE} data-xl-static @click=${(event: MouseEvent) => focusOnClick(store, event)}>
    ${showsMap ? html`<img src=${urlOf(map)} alt="The depth map" style=${MAP_STYLE} />` : nothing}
    <span class="focus-ring" style=${RING_STYLE}></span>
  </div>`;
}
