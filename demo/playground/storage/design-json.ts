// A design as JSON, version 1, as links, projects and the browser's storage hold it. Every later release must read it:
// it may gain optional fields, and any other change needs a new version.
import { problemWith } from '../design/check-value.js';
import { BLENDS, FARTHEST_PERCENT, MOST_LAYERS, newLayer } from '../design/design.js';
import type { Attributes, Design, Layer, Look, Picture, Placement, Tag } from '../design/design.js';
import { settingsOf } from '../design/manifest.js';
import { ART_NAMES } from '../design/samples.js';
import type { Size } from '../images/canvas.js';
import { FormatError, list, numberWithin, oneOf, quoted, record, text, wholePx, type Fields } from './json-fields.js';

/** Where a stored form has more to say about a picture than its name. A link has not. */
type WriteContents = (picture: Picture) => Fields;
type ReadContents = (fields: Fields) => Partial<Picture>;

export function nameFields({ name, from, path }: Pick<Picture, 'name' | 'from' | 'path'>, source = 'file'): Fields {
  return { [source]: name, from, path };
}

export function lookFields({ placement, blend, opacity }: Look): Fields {
  return { place: placement, blend, opacity };
}

export function designToJson(design: Design, writeContents?: WriteContents): Fields {
  const pictureFields = (picture: Picture): Fields => ({
    ...nameFields(picture, picture.source),
    ...writeContents?.(picture),
  });
  return {
    height: design.heightPx,
    shape: design.shape,
    background: design.background,
    attributes: design.attributes,
    layers: design.layers.map((layer) => ({
      tag: layer.tag,
      ...pictureFields(layer.picture),
      alt: layer.alt,
      width: layer.widthPx,
      map: layer.map && pictureFields(layer.map),
      ...lookFields(layer),
      autoDepth: layer.autoDepth,
      autoLayout: layer.autoLayout || undefined,
      attributes: layer.attributes,
    })),
  };
}

function readShape(json: unknown): Size {
  const { width, height } = record(json, 'the shape');
  return { width: wholePx(width, 'the shape’s width'), height: wholePx(height, 'the shape’s height') };
}

function readPlacement(json: unknown): Placement {
  const { left, top, width } = record(json, 'a place');
  const percent = (value: unknown): number => numberWithin(value, -FARTHEST_PERCENT, FARTHEST_PERCENT, 'a place');
  return { left: percent(left), top: percent(top), width: percent(width) };
}

function readColour(json: unknown): string {
  if (typeof json === 'string' && /^#[\da-f]{6}$/.test(json)) return json;
  throw new FormatError('the background is not a colour');
}

/** Only the manifest's attributes pass, so a link can set no `style` and no event handler. */
function readAttributes(json: unknown, tag: Tag): Attributes {
  const entries = Object.entries(record(json ?? {}, 'a set of attributes')).map(([name, raw]) => {
    const isKnown = settingsOf(tag).some((setting) => setting.name === name);
    if (!isKnown) throw new FormatError(`<${tag}> has no attribute ${quoted(name)}`);
    const value = text(raw, name);
    if (problemWith(tag, name, value)) throw new FormatError(`${name} cannot be ${quoted(value)}`);
    return [name, value] as const;
  });
  return Object.fromEntries(entries);
}

export function readName({ file, from, path }: Fields): Pick<Picture, 'name' | 'from' | 'path'> {
  return {
    name: text(file, 'the name of an image'),
    ...(from !== undefined && { from: text(from, 'a file’s name') }),
    ...(path !== undefined && { path: list(path, 'a layer’s path').map((name) => text(name, 'a group’s name')) }),
  };
}

export function readLook({ place, blend, opacity }: Fields): Look {
  return {
    ...(place !== undefined && { placement: readPlacement(place) }),
    ...(blend !== undefined && { blend: oneOf(blend, BLENDS, 'a blend mode is not one of CSS’s') }),
    ...(opacity !== undefined && { opacity: numberWithin(opacity, 0, 1, 'an opacity') }),
  };
}

function readPicture(fields: Fields, readContents?: ReadContents): Picture {
  if (fields.art === undefined) return { source: 'file', ...readName(fields), ...readContents?.(fields) };
  const name = text(fields.art ?? fields.file, 'the name of an image');
  if (!ART_NAMES.has(name)) throw new FormatError(`the demo has no art called ${quoted(name)}`);
  return { source: 'art', name };
}

function readLayer(json: unknown, readContents?: ReadContents): Layer {
  const fields = record(json, 'a layer');
  const { tag: tagName = 'x-layer', alt = '', width, map, autoDepth, autoLayout } = fields;
  const tag = oneOf(
    tagName,
    ['x-layer', 'p-layer', 'xl-photo'],
    'a layer is neither an x-layer nor a p-layer nor a photo',
  );
  return newLayer({
    tag,
    picture: readPicture(fields, readContents),
    alt: text(alt, 'a description'),
    ...(width !== undefined && { widthPx: wholePx(width, 'a width') }),
    ...(tag === 'xl-photo' && { map: readPicture(record(map, 'a photo’s map'), readContents) }),
    ...readLook(fields),
    ...(tag !== 'xl-photo' && (autoDepth === 'order' || autoDepth === 'behind') && { autoDepth }),
    ...(tag !== 'xl-photo' && autoLayout === true && { autoLayout }),
    attributes: readAttributes(fields.attributes, tag),
  });
}

/** Throws a FormatError that names the first thing wrong. */
export function designFromJson(json: unknown, readContents?: ReadContents): Design {
  const fields = record(json, 'its data');
  if (!Array.isArray(fields.layers)) throw new FormatError('it has no list of layers');
  if (fields.layers.length > MOST_LAYERS) throw new FormatError(`it has more than ${MOST_LAYERS} layers`);
  return {
    heightPx: wholePx(fields.height, 'the height'),
    ...(fields.shape !== undefined && { shape: readShape(fields.shape) }),
    ...(fields.background !== undefined && { background: readColour(fields.background) }),
    attributes: readAttributes(fields.attributes, 'xl-stack'),
    layers: fields.layers.map((layer) => readLayer(layer, readContents)),
  };
}
