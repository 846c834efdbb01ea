// Puts a user's pictures into a design.
import { arranged, isBackdrop } from '../design/arrange.js';
import { withAutoDepths } from '../design/depth.js';
import { isMissing, isSameName, newLayer, reshaped, withLayer } from '../design/design.js';
import type { Design, Layer, Picture } from '../design/design.js';
import { EMPTY_DESIGN } from '../design/samples.js';

const AUTOMATIC = { autoDepth: 'order', autoLayout: true } as const;

const laidOut = (design: Design): Design => withAutoDepths(arranged(design));

/** Files that are numbered from the front end with their backdrop. */
function backToFront(pictures: readonly Picture[]): readonly Picture[] {
  const isNumbered = pictures.every(({ name }) => /\d/.test(name));
  const endsWithOnlyBackdrop = pictures.findIndex(isBackdrop) === pictures.length - 1;
  return isNumbered && endsWithOnlyBackdrop ? [...pictures].reverse() : pictures;
}

/** The pictures as new layers in front, except that a backdrop goes behind the cut-outs that it would hide. */
export function withNewLayers(design: Design, pictures: readonly Picture[]): { design: Design; frontId?: number } {
  const layers = [...design.layers];
  let frontId: number | undefined;
  for (const picture of backToFront(pictures)) {
    const layer = newLayer({ picture, ...AUTOMATIC });
    const firstCutOut = layers.findIndex((other) => other.autoLayout && !isBackdrop(other.picture));
    layers.splice(isBackdrop(picture) && firstCutOut >= 0 ? firstCutOut : layers.length, 0, layer);
    frontId = layer.id;
  }
  return { design: laidOut({ ...design, layers }), frontId };
}

/** The layer as a 3D photo, which gives the stack its shape. */
export function withPhoto(design: Design, layer: Layer, picture: Picture, map: Picture): Design {
  const { id, alt, attributes } = layer;
  const photo: Layer = { id, tag: 'xl-photo', picture, map, alt, attributes: layer.map ? attributes : {} };
  const replaced = { ...design, layers: design.layers.map((other) => (other.id === id ? photo : other)) };
  return laidOut(picture.raster ? reshaped(replaced, picture.raster.natural) : replaced);
}

export function designOfPhoto(picture: Picture, map: Picture): Design {
  const layer = newLayer({ picture });
  return withPhoto({ ...EMPTY_DESIGN, layers: [layer] }, layer, picture, map);
}

/** The layer with another picture, and its tuning. A 3D photo goes flat, since its map was the old picture's. */
export function withFlatPicture(design: Design, layer: Layer, picture: Picture): Design {
  if (layer.map) {
    return laidOut(
      withLayer(design, layer.id, { tag: 'x-layer', picture, map: undefined, attributes: {}, ...AUTOMATIC }),
    );
  }
  const replaced = withLayer(design, layer.id, { picture });
  // A link knows where its missing picture goes.
  return layer.autoLayout && !isMissing(layer.picture) ? laidOut(replaced) : replaced;
}

/** Gives the pictures that a link could only name their contents, as far as they are among `offered`. */
export function fillMissing(design: Design, offered: readonly Picture[]): Design {
  const unused = offered.filter(({ blob }) => blob);
  function filled(picture: Picture): Picture {
    const index = unused.findIndex(
      ({ name, from }) => isSameName(name, picture.name) && isSameName(from, picture.from),
    );
    return isMissing(picture) && index >= 0 ? { ...unused.splice(index, 1)[0]! } : picture;
  }
  const layers = design.layers.map((layer) => ({
    ...layer,
    picture: filled(layer.picture),
    map: layer.map && filled(layer.map),
  }));
  return { ...design, layers };
}
