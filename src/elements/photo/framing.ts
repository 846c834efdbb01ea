import type { Size } from '../../formats/image/image-size.js';
import { windowOf } from '../../shared/tree.js';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Where a browser paints an image, in CSS pixels. */
export interface Framing {
  /** The image's content box, from the corner of the host. */
  box: Box;
  /** The whole picture, from the corner of `box`. Under `object-fit` it may be larger or smaller. */
  picture: Box;
  /** The styles that a copy of the image needs too. */
  styles: Pick<CSSStyleDeclaration, 'borderRadius' | 'filter'>;
}

/** A computed position is a percentage, a length, or a `calc()` of both. */
const POSITION = /calc\([^)]*\)|\S+/g;
const TERM = /(-?[\d.]+(?:e[+-]?\d+)?)(%|px)/g;

/** Measures by layout, so that no transform above the image counts. */
export function framingOf(image: HTMLImageElement, host: HTMLElement): Framing {
  const style = windowOf(image).getComputedStyle(image);
  const px = (length: string): number => parseFloat(length) || 0;
  const [imageLeft, imageTop] = pageOffset(image);
  const [hostLeft, hostTop] = pageOffset(host);
  const box = {
    left: imageLeft - hostLeft + px(style.paddingLeft),
    top: imageTop - hostTop + px(style.paddingTop),
    width: image.clientWidth - px(style.paddingLeft) - px(style.paddingRight),
    height: image.clientHeight - px(style.paddingTop) - px(style.paddingBottom),
  };
  const [width, height] = fittedSize(style.objectFit, [image.naturalWidth, image.naturalHeight], box);
  const [across = '50%', down = '50%'] = style.objectPosition.match(POSITION) ?? [];
  const picture = {
    left: offsetPx(across, box.width - width),
    top: offsetPx(down, box.height - height),
    width,
    height,
  };
  return { box, picture, styles: { borderRadius: style.borderRadius, filter: style.filter } };
}

/** Of the inner corner of an element's border. */
function pageOffset(element: HTMLElement): [left: number, top: number] {
  const parent = element.offsetParent as HTMLElement | null;
  const [left, top] = parent ? pageOffset(parent) : [0, 0];
  return [left + element.offsetLeft + element.clientLeft, top + element.offsetTop + element.clientTop];
}

export function fittedSize(objectFit: string, [width, height]: Size, box: Box): Size {
  const contain = Math.min(box.width / width, box.height / height);
  const cover = Math.max(box.width / width, box.height / height);
  const scales: Record<string, number> = { contain, cover, none: 1, 'scale-down': Math.min(contain, 1) };
  const scale = scales[objectFit];
  return scale ? [width * scale, height * scale] : [box.width, box.height];
}

function offsetPx(position: string, sparePx: number): number {
  let offset = 0;
  for (const [, amount, unit] of position.replaceAll(' ', '').matchAll(TERM)) {
    offset += unit === '%' ? (Number(amount) / 100) * sparePx : Number(amount);
  }
  return offset;
}
