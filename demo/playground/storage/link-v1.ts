// The JSON inside a version 1 link. Every later release must read it: it may gain optional fields, and any other
// change needs a new version.
import { problemWith } from '../design/check-value.js';
import { BLENDS, isSize, LARGEST_SIZE_PX, MOST_LAYERS, newLayer, plainText } from '../design/design.js';
import type { Attributes, Design, Layer, Picture, Placement, Tag } from '../design/design.js';
import type { Size } from '../images/canvas.js';
import { settingsOf } from '../design/manifest.js';
import { ART_NAMES } from '../design/samples.js';

export class LinkError extends Error {}

const QUOTED_CHARACTERS = 40;
const FARTHEST_PERCENT = 1000;

const pictureFields = ({ source, name, from }: Picture): object => ({ [source]: name, from });

export function toVersion1({ heightPx, shape, attributes, layers }: Design): object {
  return {
    height: heightPx,
    shape,
    attributes,
    layers: layers.map(({ tag, picture, alt, widthPx, map, placement, blend, opacity, attributes }) => ({
      tag,
      ...pictureFields(picture),
      alt,
      width: widthPx,
      map: map && pictureFields(map),
      place: placement,
      blend,
      opacity,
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

function numberWithin(value: unknown, least: number, most: number, what: string): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new LinkError(`${what} is not a number from ${least} to ${most}`);
}

function oneOf<Word extends string>(value: unknown, words: readonly Word[], problem: string): Word {
  const word = words.find((other) => other === value);
  if (word === undefined) throw new LinkError(problem);
  return word;
}

function shape(json: unknown): Size {
  const { width, height } = record(json, 'the shape');
  return { width: size(width, 'the shape’s width'), height: size(height, 'the shape’s height') };
}

function placement(json: unknown): Placement {
  const { left, top, width } = record(json, 'a place');
  const percent = (value: unknown): number => numberWithin(value, -FARTHEST_PERCENT, FARTHEST_PERCENT, 'a place');
  return { left: percent(left), top: percent(top), width: percent(width) };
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

function picture({ art, file, from }: Record<string, unknown>): Picture {
  const name = text(art ?? file, 'the name of an image');
  if (art === undefined)
    return { source: 'file', name, ...(from !== undefined && { from: text(from, 'a file’s name') }) };
  if (!ART_NAMES.has(name)) throw new LinkError(`the demo has no art called ${quoted(name)}`);
  return { source: 'art', name };
}

function layer(json: unknown): Layer {
  const fields = record(json, 'a layer');
  const { tag: tagName = 'x-layer', alt = '', width, map, place, blend, opacity } = fields;
  const tag = oneOf(
    tagName,
    ['x-layer', 'p-layer', 'xl-photo'],
    'a layer is neither an x-layer nor a p-layer nor a photo',
  );
  return newLayer({
    tag,
    picture: picture(fields),
    alt: text(alt, 'a description'),
    ...(width !== undefined && { widthPx: size(width, 'a width') }),
    ...(tag === 'xl-photo' && { map: picture(record(map, 'a photo’s map')) }),
    ...(place !== undefined && { placement: placement(place) }),
    ...(blend !== undefined && { blend: oneOf(blend, BLENDS, 'a blend mode is not one of CSS’s') }),
    ...(opacity !== undefined && { opacity: numberWithin(opacity, 0, 1, 'an opacity') }),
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
    ...(fields.shape !== undefined && { shape: shape(fields.shape) }),
    attributes: attributes(fields.attributes, 'xl-stack'),
    layers: fields.layers.map(layer),
  };
}
