import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Attributes, Design, Layer, Tag } from './design.js';
import { settingsOf } from './manifest.js';
import { urlOf } from './pictures.js';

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

function layerView({ id, tag, attributes, picture, alt, widthPx }: Layer): TemplateResult {
  const image = html`<img src=${urlOf(picture)} alt=${alt} width=${widthPx ?? nothing} draggable="false" />`;
  return tag === 'x-layer'
    ? html`<x-layer id="preview-${id}" ${spread(tag, attributes)}>${image}</x-layer>`
    : html`<p-layer id="preview-${id}" ${spread(tag, attributes)}>${image}</p-layer>`;
}

export function preview({ attributes, heightPx, layers }: Design): TemplateResult {
  return html`<xl-stack
      id="preview"
      role="group"
      aria-label="Your stack"
      style=${styleMap({ height: `${heightPx}px` })}
      ${spread('xl-stack', attributes)}
    >
      ${repeat(layers, ({ id }) => id, layerView)}
    </xl-stack>
    ${layers.length === 0 ? html`<p class="empty">Drop images here, or choose <b>Add images</b>.</p>` : nothing}`;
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
