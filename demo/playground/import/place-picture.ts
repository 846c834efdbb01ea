// Puts a user's picture into a design.
import {
  isMissing,
  newLayer,
  picturesOf,
  shaped,
  withLayer,
  type Design,
  type Layer,
  type Picture,
} from '../design/design.js';
import { unusedName } from '../design/names.js';

export interface Placed {
  readonly design: Design;
  readonly layerId: number;
}

interface Image {
  readonly picture: Picture;
  readonly map?: Picture;
  readonly widthPx: number;
}

/** A picture this wide is taken for scenery, and a narrower one for an object in it. */
const SCENERY_WIDTH_PX = 600;
const TRAVEL_PER_LAYER_PX = 10;
const MOST_TRAVEL_PX = 80;

function layerFor(picture: Picture, widthPx: number, position: number): Layer {
  const travelPx = -Math.min(TRAVEL_PER_LAYER_PX * (position + 1), MOST_TRAVEL_PX);
  const travel = { 'x-offset': `${travelPx}`, 'y-offset': `${travelPx / 2}` };
  return newLayer({ picture, attributes: widthPx >= SCENERY_WIDTH_PX ? { cover: '', ...travel } : travel });
}

/** The image as a new layer in front, or in place of the picture of `host`. */
export function withImage(design: Design, image: Image, host?: Layer): Placed {
  const others = picturesOf(design).filter((picture) => picture !== host?.picture);
  const otherNames = others.map(({ name }) => name);
  const picture = { ...image.picture, name: unusedName(image.picture.name, otherNames) };
  if (!host) {
    const layer = layerFor(picture, image.widthPx, design.layers.length);
    return { design: { ...design, layers: [...design.layers, layer] }, layerId: layer.id };
  }
  if (!host.map) return { design: withLayer(design, host.id, { picture }), layerId: host.id };
  // A photo gives the stack its shape.
  const reshaped = picture.raster ? { ...design, shape: shaped(picture.raster.stored).shape } : design;
  return { design: withLayer(reshaped, host.id, { picture, map: image.map ?? host.map }), layerId: host.id };
}

/** macOS spells accents in file names its own way. */
function isSameFile(one: Picture, other: Picture): boolean {
  return one.name.normalize() === other.name.normalize() && one.from?.normalize() === other.from?.normalize();
}

/** Gives the pictures that a link could only name their contents. Undefined if none of them is among `offered`. */
export function fillMissing(design: Design, offered: readonly Picture[]): Placed | undefined {
  let layerId: number | undefined;
  const layers = design.layers.map((layer) => {
    function filled(picture: Picture): Picture {
      const twin = isMissing(picture) && offered.find((other) => other.blob && isSameFile(other, picture));
      if (!twin) return picture;
      layerId = layer.id;
      return { ...twin };
    }
    return { ...layer, picture: filled(layer.picture), ...(layer.map && { map: filled(layer.map) }) };
  });
  return layerId === undefined ? undefined : { design: { ...design, layers }, layerId };
}
