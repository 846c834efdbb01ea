// The frame that shows the design. It has the downloaded page's markup, styles and script, at a screen's real size.
import { nothing, render, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { html, unsafeStatic } from 'lit/static-html.js';
import { shareSensorsWith } from '../../../src/internal/frames.js';
import { isMissing, type Attributes, type Design, type Layer } from '../design/design.js';
import { urlOf } from '../design/picture-urls.js';
import { libraryScript } from '../export/export-files.js';
import type { ElementTree } from '../export/markup.js';
import { pageBody, pageCss } from '../export/pages.js';

const EMPTY_PAGE = '<!doctype html><html lang="en"><title>Preview</title><style id="page-style"></style></html>';
/** Phones and tablets draw their scrollbars over the page. */
const PREVIEW_CSS = `body { user-select: none; -webkit-user-select: none }
  @media (max-width: 1000px) { html { scrollbar-width: none } }`;

export const frame = Object.assign(document.createElement('iframe'), {
  id: 'preview',
  title: 'Your stack',
  srcdoc: EMPTY_PAGE,
});

let page: Document | undefined;

/** Resolves to the frame's window once the frame is in the page and has the library. */
export const frameReady: Promise<Window> = Promise.all([
  libraryScript(true),
  new Promise((resolve) => frame.addEventListener('load', resolve)),
]).then(([textContent]) => {
  const view = frame.contentWindow!;
  shareSensorsWith(view);
  page = view.document;
  page.head.append(Object.assign(page.createElement('script'), { textContent }));
  page.addEventListener('dragstart', (event) => event.preventDefault());
  return view;
});

const namesSet = new WeakMap<Element, string[]>();
const layerElements = new Map<number, Element>();

/** Lit has no binding for a set of attributes whose names vary. */
function setAttributes(element: Element, attributes: Attributes): void {
  for (const name of namesSet.get(element) ?? []) if (!(name in attributes)) element.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  namesSet.set(element, Object.keys(attributes));
}

function treeView({ tag, attributes, style, children, text, layerId }: ElementTree, overlay: unknown): TemplateResult {
  const name = unsafeStatic(tag);
  function onElement(element?: Element): void {
    if (!element) return;
    setAttributes(element, attributes);
    if (layerId !== undefined) layerElements.set(layerId, element);
  }
  if (tag === 'img') return html`<img style=${styleMap(style)} ${ref(onElement)} />`;
  const content = [text, listView(children, overlay), tag === 'xl-stack' ? overlay : nothing];
  return html`<${name} style=${styleMap(style)} ${ref(onElement)}>${content}</${name}>`;
}

function listView(trees: readonly ElementTree[], overlay: unknown): unknown {
  return repeat(
    trees,
    ({ layerId, tag, text }) => layerId ?? `${tag} ${text}`,
    (tree) => treeView(tree, overlay),
  );
}

/** A photo that waits for a file is a flat picture until then. */
function showable(layer: Layer): Layer {
  const isWaiting = layer.map && (isMissing(layer.map) || isMissing(layer.picture));
  return isWaiting ? { ...layer, tag: 'x-layer', map: undefined, attributes: {} } : layer;
}

/** `overlay` goes inside the stack, over its layers. */
export function showInFrame(design: Design, overlay: unknown): void {
  if (!page) return;
  layerElements.clear();
  const body = pageBody({ ...design, layers: design.layers.map(showable) }, { sourceOf: urlOf, isTrimmed: false });
  const style = page.getElementById('page-style')!;
  const css = `${pageCss(design)} ${PREVIEW_CSS}`;
  if (style.textContent !== css) style.textContent = css;
  render(listView(body, overlay), page.body, { creationScope: page });
}

/** The value that the preview is using, be it set, a default or a preset's. */
export function valueInUse(layer: Layer | undefined, property: string): unknown {
  const element = layer ? layerElements.get(layer.id) : page?.querySelector('xl-stack');
  return element ? Reflect.get(element, property) : undefined;
}

/** Resolves once the stack has heard of its children and has given them their presets. */
export async function previewSettled(): Promise<void> {
  const stack = page?.querySelector('xl-stack');
  while (stack && (await stack.updateComplete) === false);
}
