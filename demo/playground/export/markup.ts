// A design as a tree of elements, which the preview shows and every export writes out.
import type { Attributes, Design, Layer, Picture } from '../design/design.js';
import { imageStyle, imageWidthPx, layerStyle, shownLayers, stackStyle, styleText } from '../design/layout.js';
import { SUBJECT_STYLE, subjectOf, trimOf, type Style } from '../design/layout.js';

export interface ElementTree {
  readonly tag: 'section' | 'div' | 'xl-stack' | 'img' | Layer['tag'];
  readonly attributes: Attributes;
  readonly style: Style;
  readonly children: readonly ElementTree[];
  readonly text?: string;
  readonly layerId?: number;
}

export interface TreeOptions {
  readonly sourceOf: (picture: Picture) => string;
  /** False if `sourceOf` gives the pictures as they are stored, and not as an export cuts them. */
  readonly isTrimmed?: boolean;
  /** Replaces the stack's own. */
  readonly style?: Style;
}

/** Writes one attribute so that its value stays text. */
export type WriteAttribute = (name: string, value: string) => string;

export function htmlAttribute(name: string, value: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };
  if (value === '' && name !== 'alt') return name;
  return `${name}="${value.replace(/[&"<>]/g, (character) => entities[character] ?? character)}"`;
}

export function indent(text: string, spaces: number): string {
  return text.replaceAll('\n', `\n${' '.repeat(spaces)}`);
}

function layerTree(design: Design, layer: Layer, { sourceOf, isTrimmed = true }: TreeOptions): ElementTree {
  const { id: layerId, tag, attributes, picture, map, alt } = layer;
  const trim = isTrimmed ? trimOf(design, layer) : undefined;
  const widthPx = trim?.widthPx ?? imageWidthPx(layer);
  const image: ElementTree = {
    tag: 'img',
    attributes: { src: sourceOf(picture), alt, ...(widthPx && { width: `${widthPx}` }) },
    style: imageStyle(layer, trim),
    children: [],
  };
  const depth = map && { depth: sourceOf(map) };
  return { tag, layerId, attributes: { ...depth, ...attributes }, style: layerStyle(layer), children: [image] };
}

/** The stack and its layers, inside the section that it is pinned in, if any. */
export function stackTree(design: Design, options: TreeOptions): ElementTree {
  const stack: ElementTree = {
    tag: 'xl-stack',
    attributes: design.attributes,
    style: options.style ?? stackStyle(design),
    children: shownLayers(design).map((layer) => layerTree(design, layer, options)),
  };
  const id = subjectOf(design);
  return id ? { tag: 'section', attributes: { id }, style: SUBJECT_STYLE, children: [stack] } : stack;
}

export function markupOf(tree: ElementTree, writeAttribute: WriteAttribute = htmlAttribute): string {
  const { tag, attributes, children, text = '' } = tree;
  const style = styleText(tree.style);
  const entries = Object.entries({ ...attributes, ...(style && { style }) });
  const start = `<${[tag, ...entries.map(([name, value]) => writeAttribute(name, value))].join(' ')}>`;
  if (tag === 'img') return start;
  const lines = children.map((child) => `\n${markupOf(child, writeAttribute)}`).join('');
  return `${start}${lines ? `${indent(lines, 2)}\n` : text}</${tag}>`;
}
