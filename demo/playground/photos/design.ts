// A picture and its depth map as a design.
import { newLayer, shaped, type Design, type Layer, type Picture } from '../design/design.js';
import type { Size } from '../images/canvas.js';
import type { WebImage } from '../images/web-image.js';

/** Tools that make maps round their sizes. */
const SHAPE_TOLERANCE = 0.03;
const MAP_WORDS = ['depth', 'disparity', 'map'];

export const WHERE_TO_GET_A_MAP =
  'A depth map is a grey copy of the picture, white where it is near. A phone saves one inside a photo taken in ' +
  'Portrait mode, but only in the original file: messengers and most editors remove it. For any other picture, make ' +
  'one with a free depth estimator, such as Depth Anything.';

export function haveOneShape(one: Size, other: Size): boolean {
  return Math.abs((one.width * other.height) / (one.height * other.width) - 1) <= SHAPE_TOLERANCE;
}

export function isNamedAsMap({ name }: Picture): boolean {
  return MAP_WORDS.some((word) => name.toLowerCase().includes(word));
}

export function couldBeMap({ raster }: Pick<WebImage, 'raster'>): boolean {
  return Boolean(raster?.isOpaque && raster.isGrey);
}

/** Two opaque pictures make no stack, so a grey one of the other's shape is its map. If both are grey, names decide. */
export function isMapOf(map: Picture, picture: Picture): boolean {
  if (!map.raster || !picture.raster?.isOpaque || !couldBeMap(map)) return false;
  if (isNamedAsMap(map) && !isNamedAsMap(picture)) return true;
  return !picture.raster.isGrey && haveOneShape(map.raster.stored, picture.raster.stored);
}

export function photoLayer(picture: Picture, map: Picture, alt = ''): Layer {
  return newLayer({ tag: 'xl-photo', picture, map, alt });
}

export function designOfPhoto(photo: Layer, size: Size): Design {
  return { ...shaped(size), attributes: { duration: '700', 'drag-duration': '300' }, layers: [photo] };
}
