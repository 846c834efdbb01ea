import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { hasPhoto, isMissing, withAttribute, type Attributes, type Layer, type Tag } from '../design/design.js';
import {
  followsScroll,
  imageStyle,
  imageWidthPx,
  layerStyle,
  shownLayers,
  stackStyle,
  subjectOf,
  subjectStyle,
} from '../design/layout.js';
import { settingsOf } from '../design/manifest.js';
import { runwaysOf } from '../export/pages.js';
import { focusOnClick, photoOverlay } from '../photos/overlay.js';
import { urlOf } from '../design/picture-urls.js';
import type { Store } from '../state/store.js';

/** Stands in for the user's id, which one of the playground's own elements might have. */
const SUBJECT_ID = 'preview-subject';
/** Shows the stack, and enough of the room above it to say that the preview scrolls. */
const OPENING_SCROLL_SCREENS = 0.85;

/** Lit has no binding for a set of attributes whose names vary. */
function spread(tag: Tag, attributes: Attributes): ReturnType<typeof ref> {
  return ref((element) => {
    for (const { name } of settingsOf(tag)) {
      const value = attributes[name];
      if (value === undefined) element?.removeAttribute(name);
      else if (element?.getAttribute(name) !== value) element?.setAttribute(name, value);
    }
  });
}

function layerView(layer: Layer): TemplateResult {
  const { tag, attributes, picture, map, alt } = layer;
  const id = `preview-${layer.id}`;
  const style = styleMap(layerStyle(layer));
  const image = html`<img
    src=${urlOf(picture)}
    alt=${alt}
    width=${imageWidthPx(layer) ?? nothing}
    style=${styleMap(imageStyle(layer))}
    draggable="false"
  />`;
  if (tag === 'x-layer') return html`<x-layer id=${id} style=${style} ${spread(tag, attributes)}>${image}</x-layer>`;
  if (tag === 'p-layer') return html`<p-layer id=${id} style=${style} ${spread(tag, attributes)}>${image}</p-layer>`;
  if (!map || isMissing(map) || isMissing(picture)) return html`<div class="waiting">${image}</div>`;
  return html`<xl-photo id=${id} depth=${urlOf(map)} style=${style} ${spread(tag, attributes)}>${image}</xl-photo>`;
}

function stackView(store: Store): TemplateResult {
  const { design } = store.state;
  const { shape } = design;
  const attributes = withAttribute(design.attributes, 'scroll-subject', subjectOf(design) && SUBJECT_ID);
  return html`<xl-stack
    id="preview"
    class=${classMap({ shaped: !!shape, pinned: !!subjectOf(design), 'has-photo': hasPhoto(design) })}
    role="group"
    aria-label="Your stack"
    style=${styleMap({ ...stackStyle(design), '--ratio': shape && shape.width / shape.height })}
    ${spread('xl-stack', attributes)}
    @click=${(event: MouseEvent) => focusOnClick(store, event)}
  >
    ${repeat(shownLayers(design), ({ id }) => id, layerView)} ${photoOverlay(store)}
  </xl-stack>`;
}

function scrollToTop(scroller?: Element): void {
  scroller?.scrollTo(0, 0);
}

function scrollToStack(scroller?: Element): void {
  // By then the template is in the page.
  queueMicrotask(() => scroller?.scrollTo(0, scroller.clientHeight * OPENING_SCROLL_SCREENS));
}

/** A small page of its own, since the stage stays in view while the playground scrolls. */
function scrollingView(store: Store): TemplateResult {
  const { design } = store.state;
  const { before, after } = runwaysOf(design);
  const isPinned = subjectOf(design) !== undefined;
  return html`<div
    class="scroller"
    tabindex="0"
    role="group"
    aria-label="A page to scroll"
    ${ref(before ? scrollToStack : scrollToTop)}
  >
    ${before ? html`<p class="runway">Scroll down</p>` : nothing}
    <div id=${SUBJECT_ID} style=${styleMap(isPinned ? subjectStyle('var(--screen)') : {})}>${stackView(store)}</div>
    ${after ? html`<p class="runway">Scroll up</p>` : nothing}
  </div>`;
}

export function preview(store: Store): TemplateResult {
  const { design } = store.state;
  const view = followsScroll(design) ? scrollingView(store) : stackView(store);
  const hint = html`<p class="empty">Drop images, a portrait photo or a PSD here, or choose <b>Add images</b>.</p>`;
  return html`${view} ${design.layers.length === 0 ? hint : nothing}`;
}

/** The value that the preview is using, be it set, a default or a preset's. */
export function valueInUse(layer: Layer | undefined, property: string): unknown {
  const element = document.getElementById(layer ? `preview-${layer.id}` : 'preview');
  return element ? Reflect.get(element, property) : undefined;
}

/** Resolves once the stack has heard of its children and has given them their presets. */
export async function previewSettled(): Promise<void> {
  const stack = document.querySelector('xl-stack');
  while (stack && !(await stack.updateComplete));
}
