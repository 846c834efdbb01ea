// The sizes and inline styles of a design, which the preview and every export share.
import { elementId } from '../../../src/internal/attributes.js';
import { isOn, newPlacement, type Design, type Layer, type Placement } from './design.js';
import { scaled, type Box, type Size } from '../images/canvas.js';
import type { Raster } from '../images/web-image.js';

export type Style = Readonly<Record<string, string>>;

/** Screens have up to this many pixels to a px before more detail goes unseen. */
const DENSITY = 2;
/** A smaller saving is not worth encoding a picture again. */
const WORTHWHILE_SHARE = 0.8;
const PINNED_SCREENS = 3;

export function styleText(style: Style): string {
  return Object.entries(style)
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ');
}

export function followsScroll({ attributes, layers }: Design): boolean {
  const texts = [attributes.inputs, ...layers.map((layer) => layer.attributes.drive)];
  return texts.some((text) => text?.toLowerCase().includes('scroll'));
}

/** The id of the tall section in which the stack is pinned, if it is. */
export function subjectOf(design: Design): string | undefined {
  return (followsScroll(design) && elementId(design.attributes['scroll-subject'] ?? '')) || undefined;
}

export const SUBJECT_STYLE: Style = { height: `${100 * PINNED_SCREENS}vh` };

/** The stack's size in a column of this width. */
export function stackSizeIn({ shape, heightPx }: Design, columnPx: number): Size {
  if (!shape) return { width: columnPx, height: heightPx };
  return scaled(shape, Math.min(columnPx / shape.width, heightPx / shape.height));
}

/** Pinned in the middle of the screen. */
function pinnedStyle({ shape, heightPx }: Design): Style {
  const half = `${heightPx / 2}px`;
  const halfHeight = shape ? `min(${half}, 50vw * ${shape.height} / ${shape.width})` : half;
  return { position: 'sticky', top: `max(0px, 50vh - ${halfHeight})` };
}

export function sizeStyle({ shape, heightPx }: Design): Style {
  if (!shape) return { height: `${heightPx}px` };
  const { width, height } = shape;
  return { 'aspect-ratio': `${width} / ${height}`, 'max-width': `${Math.round((heightPx * width) / height)}px` };
}

export function stackStyle(design: Design): Style {
  return {
    ...sizeStyle(design),
    // A tall image in another layer would otherwise stretch it out of shape.
    ...(design.shape && { 'min-height': '0', margin: '0 auto' }),
    ...(subjectOf(design) && pinnedStyle(design)),
  };
}

/** `cover` takes over from a layer's place in its artwork. */
export function placementOf({ placement, attributes }: Layer): Placement | undefined {
  return isOn(attributes.cover) ? undefined : placement;
}

export function layerStyle(layer: Layer): Style {
  return {
    ...(layer.tag === 'xl-photo' && { width: '100%' }),
    ...(placementOf(layer) && { 'place-self': 'stretch', position: 'relative' }),
    ...(layer.blend && { 'mix-blend-mode': layer.blend }),
  };
}

export function imageStyle(layer: Layer, trim?: Trim): Style {
  const placement = trim?.placement ?? placementOf(layer);
  return {
    ...(placement && {
      position: 'absolute',
      left: `${placement.left}%`,
      top: `${placement.top}%`,
      width: `${placement.width}%`,
      // Most themes hold an image to 100%.
      'max-width': 'none',
    }),
    ...(trim?.margin && { margin: trim.margin }),
    ...(layer.opacity !== undefined && { opacity: `${layer.opacity}` }),
  };
}

/** Whether the image sets the size of its layer, and not the other way round. */
function isFree({ tag, placement, attributes }: Layer): boolean {
  return tag !== 'xl-photo' && !placement && !isOn(attributes.cover);
}

export function fitOf({ attributes }: Design): string {
  return attributes.fit?.trim().toLowerCase() ?? 'none';
}

/** `fit="cover"` acts on plain children, and here every picture is in a layer. So the layers are given `cover`. */
export function shownLayers(design: Design): readonly Layer[] {
  if (fitOf(design) !== 'cover') return design.layers;
  const covering = (layer: Layer): Layer => ({ ...layer, attributes: { cover: '', ...layer.attributes } });
  return design.layers.map((layer) => (isFree(layer) ? covering(layer) : layer));
}

/** The image's `width`. One that was scaled down keeps the size of its original. */
export function imageWidthPx(layer: Layer): number | undefined {
  const { raster } = layer.picture;
  const wasScaled = raster && raster.stored.width < raster.natural.width;
  if (placementOf(layer)) return undefined;
  return layer.widthPx ?? (wasScaled && isFree(layer) ? raster.natural.width : undefined);
}

/** The part of a picture that an export needs. */
export interface Trim {
  /** In the stored picture. */
  readonly box: Box;
  /** Of the exported file. */
  readonly size: Size;
  /** For a picture with a place: the place of what is left. */
  readonly placement?: Placement;
  /** For any other: its width, and a margin in place of what is cut off, so that the layer keeps its box. */
  readonly widthPx?: number;
  readonly margin?: string;
}

function isWorthwhile(size: Size, stored: Size): boolean {
  return size.width * size.height <= WORTHWHILE_SHARE * stored.width * stored.height;
}

function trimOfPlaced({ stored, content: box }: Raster, place: Placement, stack: Size): Trim | undefined {
  const percentPerPixel = place.width / stored.width;
  const size = scaled(box, Math.min(1, (DENSITY * percentPerPixel * stack.width) / 100));
  const left = place.left + box.x * percentPerPixel;
  const top = place.top + (box.y * percentPerPixel * stack.width) / stack.height;
  const placement = newPlacement(left, top, box.width * percentPerPixel);
  return isWorthwhile(size, stored) ? { box, size, placement } : undefined;
}

function trimOfFree({ stored, content: box }: Raster, wholeWidthPx = stored.width): Trim | undefined {
  const pxPerPixel = wholeWidthPx / stored.width;
  const size = scaled(box, Math.min(1, DENSITY * pxPerPixel));
  if (!isWorthwhile(size, stored)) return undefined;
  const margins = [box.y, stored.width - box.x - box.width, stored.height - box.y - box.height, box.x];
  const margin = margins.map((pixels) => `${Math.round(pixels * pxPerPixel)}px`).join(' ');
  const widthPx = Math.max(1, Math.round(box.width * pxPerPixel));
  return { box, size, widthPx, ...(margins.some((pixels) => pixels > 0) && { margin }) };
}

/** Undefined if the stored picture will do. One whose size depends on the page has to stay whole. */
export function trimOf(design: Design, layer: Layer): Trim | undefined {
  const { raster } = layer.picture;
  const placement = placementOf(layer);
  if (!raster) return undefined;
  if (placement && design.shape) return trimOfPlaced(raster, placement, stackSizeIn(design, Infinity));
  return isFree(layer) && fitOf(design) === 'none' ? trimOfFree(raster, imageWidthPx(layer)) : undefined;
}
