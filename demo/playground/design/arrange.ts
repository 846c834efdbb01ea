// Lays out pictures that nobody has placed: which of them give the stack its shape and cover it, and where the rest lie.
import type { Size } from '../images/canvas.js';
import { haveSameProportions, isOn, newPlacement, reshaped, sizeOf, withAttribute } from './design.js';
import type { Design, Layer, Picture, Placement } from './design.js';

/** An opaque picture this wide is scenery. A narrower one is an object, such as a logo. */
const SCENERY_WIDTH_PX = 400;
/** An object takes at most this share of the stack's width and height, which leaves it room to move. */
const OBJECT_SHARE = 0.88;
/** A figure that is cut off at its lower edge hangs this far below the stack, so that the cut never shows. */
const OVERHANG_PERCENT = 3;

const areaOf = ({ width, height }: Size): number => width * height;
const largest = (sizes: Size[]): Size | undefined => [...sizes].sort((a, b) => areaOf(b) - areaOf(a))[0];
const isWide = ({ width }: Size): boolean => width >= SCENERY_WIDTH_PX;
const sizesOf = (layers: readonly Layer[]): Size[] => layers.flatMap(({ picture }) => sizeOf(picture) ?? []);

function isSameSize(one: Size, other: Size): boolean {
  return Math.abs(one.width - other.width) <= 1 && Math.abs(one.height - other.height) <= 1;
}

/** Whether it would hide everything behind it. */
export function isBackdrop({ raster }: Picture): boolean {
  return Boolean(raster?.isOpaque && isWide(raster.natural));
}

/** The size of the canvas that the pictures were drawn on, if they show one. */
function canvasOf(layers: readonly Layer[]): Size | undefined {
  const sizes = sizesOf(layers);
  const shared = sizes.filter((size) => sizes.filter((other) => isSameSize(size, other)).length > 1);
  return (
    sizesOf(layers.filter(({ map }) => map))[0] ??
    largest(shared.filter(isWide)) ??
    largest(sizesOf(layers.filter(({ picture }) => isBackdrop(picture)))) ??
    (shared.length === sizes.length ? largest(shared) : undefined)
  );
}

/** Room for objects that have no scenery. */
function roomFor(sizes: Size[]): Size {
  const most = (side: keyof Size): number => Math.max(...sizes.map((size) => size[side])) / OBJECT_SHARE;
  return { width: most('width'), height: most('height') };
}

function isCutOffBelow({ raster }: Picture): boolean {
  return Boolean(raster && !raster.isOpaque && raster.content.y + raster.content.height === raster.stored.height);
}

function placeIn(stage: Size, size: Size, standsOnEdge: boolean): Placement {
  const scale = Math.min(1, (OBJECT_SHARE * stage.width) / size.width, (OBJECT_SHARE * stage.height) / size.height);
  const [width, height] = [(100 * scale * size.width) / stage.width, (100 * scale * size.height) / stage.height];
  const isFigure = standsOnEdge && size.height > size.width && height > 50;
  return newPlacement((100 - width) / 2, isFigure ? 100 + OVERHANG_PERCENT - height : (100 - height) / 2, width);
}

function laidOut(layer: Layer, covers: boolean, fields: Pick<Layer, 'placement' | 'widthPx'> = {}): Layer {
  const attributes = withAttribute(layer.attributes, 'cover', covers ? '' : undefined);
  return { ...layer, placement: undefined, widthPx: undefined, ...fields, attributes };
}

/** In a stack that is as wide as its page, as a sample's is. */
function inFixedHeight(layer: Layer, size: Size, { heightPx, layers }: Design): Layer {
  const isSharedSize = sizesOf(layers).filter((other) => isSameSize(size, other)).length > 1;
  const isLandscapeScenery = size.width > size.height && size.height >= heightPx;
  if (isBackdrop(layer.picture) || isLandscapeScenery || (isSharedSize && isWide(size))) return laidOut(layer, true);
  const scale = (OBJECT_SHARE * heightPx) / size.height;
  return laidOut(layer, false, scale < 1 ? { widthPx: Math.max(1, Math.round(size.width * scale)) } : {});
}

function withAligned(design: Design): Design {
  const covering = design.layers.filter(({ autoLayout, attributes }) => autoLayout && isOn(attributes.cover));
  return covering.length > 1 ? { ...design, attributes: { aligned: '', ...design.attributes } } : design;
}

/** Lays out the layers with `autoLayout`. The stack's shape changes only if no other layer depends on it. */
export function arranged(design: Design): Design {
  const sizes = sizesOf(design.layers);
  const mayReshape =
    design.layers.every(({ autoLayout, map }) => autoLayout || map) && sizes.length === design.layers.length;
  if (!design.layers.some(({ autoLayout }) => autoLayout)) return design;
  const { shape } = design;
  const canvas = mayReshape ? canvasOf(design.layers) : shape;
  const stage = canvas ?? (mayReshape ? roomFor(sizes) : undefined);

  function fillsCanvas(picture: Picture, size: Size): boolean {
    if (!canvas) return false;
    return isBackdrop(picture) || isSameSize(size, canvas) || (isWide(size) && haveSameProportions(size, canvas));
  }

  const hasClip =
    isOn(design.attributes.clip) ||
    design.layers.some(({ picture, map }) => {
      const size = sizeOf(picture);
      return !map && size && fillsCanvas(picture, size);
    });
  const layers = design.layers.map((layer) => {
    const { picture, autoLayout } = layer;
    const size = sizeOf(picture);
    if (!autoLayout || !size) return layer;
    if (!stage) return inFixedHeight(layer, size, design);
    if (fillsCanvas(picture, size)) return laidOut(layer, true);
    return laidOut(layer, false, { placement: placeIn(stage, size, hasClip && isCutOffBelow(picture)) });
  });
  return withAligned({ ...(mayReshape && stage ? reshaped(design, stage) : design), layers });
}
