// The sizes and inline styles of a design, which the preview and every export share.
import { elementId } from '../../../src/internal/attributes.js';
import { isOn, type Design, type Layer } from './design.js';
import { scaled, type Box, type Size } from '../images/canvas.js';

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

/** `screen` is the height of what scrolls, as CSS. */
export function subjectStyle(screen = '100vh'): Style {
  return { height: `calc(${PINNED_SCREENS} * ${screen})` };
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
    ...(subjectOf(design) && { position: 'sticky', top: `max(0px, 50vh - ${design.heightPx / 2}px)` }),
  };
}

/** `cover` takes over from a layer's place in its artwork. */
function placementOf({ placement, attributes }: Layer): Layer['placement'] {
  return isOn(attributes.cover) ? undefined : placement;
}

export function layerStyle(layer: Layer): Style {
  return {
    ...(layer.tag === 'xl-photo' && { width: '100%' }),
    ...(placementOf(layer) && { 'place-self': 'stretch', position: 'relative' }),
    ...(layer.blend && { 'mix-blend-mode': layer.blend }),
  };
}

export function imageStyle(layer: Layer): Style {
  const placement = placementOf(layer);
  return {
    ...(placement && {
      position: 'absolute',
      left: `${placement.left}%`,
      top: `${placement.top}%`,
      width: `${placement.width}%`,
      // Most themes hold an image to 100%.
      'max-width': 'none',
    }),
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
  return layer.widthPx ?? (wasScaled && isFree(layer) ? raster.natural.width : undefined);
}

/** The part of a picture that an export needs. */
export interface Trim {
  /** In the stored picture. */
  readonly box: Box;
  /** Of the exported file. */
  readonly size: Size;
  readonly widthPx: number;
  /** A margin takes the place of what is cut off, so that the layer keeps its box. */
  readonly style: Style;
}

/** Undefined if the stored picture will do. One whose size depends on the page has to stay whole. */
export function trimOf(design: Design, layer: Layer): Trim | undefined {
  const { raster } = layer.picture;
  if (!raster || !isFree(layer) || fitOf(design) !== 'none') return undefined;
  const { stored, content: box } = raster;
  const pxPerPixel = (imageWidthPx(layer) ?? stored.width) / stored.width;
  const size = scaled(box, Math.min(1, DENSITY * pxPerPixel));
  if (size.width * size.height > WORTHWHILE_SHARE * stored.width * stored.height) return undefined;

  const margins = [box.y, stored.width - box.x - box.width, stored.height - box.y - box.height, box.x];
  const margin = margins.map((pixels) => `${Math.round(pixels * pxPerPixel)}px`).join(' ');
  const widthPx = Math.max(1, Math.round(box.width * pxPerPixel));
  return { box, size, widthPx, style: margins.some((pixels) => pixels > 0) ? { margin } : {} };
}
