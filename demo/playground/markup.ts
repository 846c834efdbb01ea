import type { Attributes, Design, Layer, Picture } from './design.js';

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

/** A design's stack and layers, as every kind of export has them. */
export function stackMarkup(design: Design, { attribute, sourceOf }: Dialect): string {
  const open = (tag: string, attributes: Attributes): string =>
    `<${[tag, ...Object.entries(attributes).map(([name, value]) => attribute(name, value))].join(' ')}>`;
  const linesOf = ({ tag, attributes, picture, alt, widthPx }: Layer): string[] => [
    `  ${open(tag, attributes)}`,
    `    ${open('img', { src: sourceOf(picture), alt, ...(widthPx && { width: `${widthPx}` }) })}`,
    `  </${tag}>`,
  ];
  const stack = open('xl-stack', { ...design.attributes, style: `height: ${design.heightPx}px` });
  return [stack, ...design.layers.flatMap(linesOf), '</xl-stack>'].join('\n');
}
