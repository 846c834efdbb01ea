// The JSON inside a version 1 link. Every later release must read it: a change of shape needs a new version.
import { problemWith } from './check-value.js';
import { isSize, LARGEST_SIZE_PX, MOST_LAYERS, newLayer, plainText } from './design.js';
import type { Attributes, Design, Layer, Picture, Tag } from './design.js';
import { settingsOf } from './manifest.js';
import { ART_NAMES } from './scenes.js';

export class LinkError extends Error {}

const QUOTED_CHARACTERS = 40;

export function toVersion1({ heightPx, attributes, layers }: Design): object {
  return {
    height: heightPx,
    attributes,
    layers: layers.map(({ tag, picture, alt, widthPx, attributes }) => ({
      tag,
      [picture.source]: picture.name,
      alt,
      width: widthPx,
      attributes,
    })),
  };
}

const quoted = (text: string): string => `“${text.slice(0, QUOTED_CHARACTERS)}”`;

function record(value: unknown, what: string): Record<string, unknown> {
  if (typeof value === 'object' && value && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new LinkError(`${what} is not an object`);
}

function text(value: unknown, what: string): string {
  if (typeof value === 'string' && value === plainText(value)) return value;
  throw new LinkError(`${what} is not a line of text`);
}

function size(value: unknown, what: string): number {
  if (isSize(value)) return value;
  throw new LinkError(`${what} is not a whole number from 1 to ${LARGEST_SIZE_PX}`);
}

/** Only the manifest's attributes pass, so a link can set no `style` and no event handler. */
function attributes(json: unknown, tag: Tag): Attributes {
  const entries = Object.entries(record(json ?? {}, 'a set of attributes')).map(([name, raw]) => {
    const isKnown = settingsOf(tag).some((setting) => setting.name === name);
    if (!isKnown) throw new LinkError(`<${tag}> has no attribute ${quoted(name)}`);
    const value = text(raw, name);
    if (problemWith(tag, name, value)) throw new LinkError(`${name} cannot be ${quoted(value)}`);
    return [name, value] as const;
  });
  return Object.fromEntries(entries);
}

function picture({ art, file }: Record<string, unknown>): Picture {
  const name = text(art ?? file, 'the name of an image');
  if (art === undefined) return { source: 'file', name };
  if (!ART_NAMES.has(name)) throw new LinkError(`the demo has no art called ${quoted(name)}`);
  return { source: 'art', name };
}

function layer(json: unknown): Layer {
  const fields = record(json, 'a layer');
  const { tag = 'x-layer', alt = '', width } = fields;
  if (tag !== 'x-layer' && tag !== 'p-layer') throw new LinkError('a layer is neither an x-layer nor a p-layer');
  return newLayer({
    tag,
    picture: picture(fields),
    alt: text(alt, 'a description'),
    ...(width !== undefined && { widthPx: size(width, 'a width') }),
    attributes: attributes(fields.attributes, tag),
  });
}

/** Throws a LinkError that names the first thing wrong. */
export function fromVersion1(json: unknown): Design {
  const fields = record(json, 'its data');
  if (!Array.isArray(fields.layers)) throw new LinkError('it has no list of layers');
  if (fields.layers.length > MOST_LAYERS) throw new LinkError(`it has more than ${MOST_LAYERS} layers`);
  return {
    heightPx: size(fields.height, 'the height'),
    attributes: attributes(fields.attributes, 'xl-stack'),
    layers: fields.layers.map(layer),
  };
}
