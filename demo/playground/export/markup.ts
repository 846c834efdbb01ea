import type { Attributes, Design, Layer, Picture } from '../design/design.js';
import {
  imageStyle,
  imageWidthPx,
  layerStyle,
  shownLayers,
  stackStyle,
  styleText,
  subjectOf,
  subjectStyle,
  trimOf,
} from '../design/layout.js';
import type { Style } from '../design/layout.js';

export interface Dialect {
  /** Writes one attribute so that its value stays text. */
  readonly attribute: (name: string, value: string) => string;
  readonly sourceOf: (picture: Picture) => string;
}

export function htmlAttribute(name: string, value: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };
  if (value === '' && name !== 'alt') return name;
  return `${name}="${value.replace(/[&"<>]/g, (character) => entities[character] ?? character)}"`;
}

export function indent(text: string, spaces: number): string {
  return text.replaceAll('\n', `\n${' '.repeat(spaces)}`);
}

/** A design's stack and layers, as every kind of export has them. `style` replaces the stack's own. */
export function stackMarkup(design: Design, { attribute, sourceOf }: Dialect, style = stackStyle(design)): string {
  function open(tag: string, attributes: Attributes, ownStyle: Style): string {
    const text = styleText(ownStyle);
    const entries = Object.entries({ ...attributes, ...(text && { style: text }) });
    return `<${[tag, ...entries.map(([name, value]) => attribute(name, value))].join(' ')}>`;
  }

  function linesOf(layer: Layer): string[] {
    const { tag, attributes, picture, map, alt } = layer;
    const trim = trimOf(design, layer);
    const widthPx = trim?.widthPx ?? imageWidthPx(layer);
    const image = { src: sourceOf(picture), alt, ...(widthPx && { width: `${widthPx}` }) };
    return [
      `  ${open(tag, { ...(map && { depth: sourceOf(map) }), ...attributes }, layerStyle(layer))}`,
      `    ${open('img', image, { ...imageStyle(layer), ...trim?.style })}`,
      `  </${tag}>`,
    ];
  }

  const stack = [
    open('xl-stack', design.attributes, style),
    ...shownLayers(design).flatMap(linesOf),
    '</xl-stack>',
  ].join('\n');
  const id = subjectOf(design);
  return id ? `${open('section', { id }, subjectStyle())}\n  ${indent(stack, 2)}\n</section>` : stack;
}
