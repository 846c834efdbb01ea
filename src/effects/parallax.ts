// `data-xl-parallax`. No wrapper may be added, so how a picture is moved depends on what the page already has round it.
import { CLIPPING_OVERFLOWS } from '../input/scroll/scroller.js';
import { ancestorsOf } from '../shared/tree.js';
import { resolvePair, type Pair } from './css-values.js';
import type { Motion } from './motion.js';
import { pictureOf, type ImageSizer, type PlacedPicture } from './picture.js';
import { limitMove } from './room.js';
import { pictureStops, type Path, type Scrollport } from './travel.js';

/** A way to move a picture: the style that puts its top left corner at a place, and styles that never change. */
type Technique = readonly [styleAt: (corner: Pair, scale: number) => Keyframe, ...constants: Keyframe[]];

/** At a scale of exactly 1, its origin would move nothing. */
const LEAST_SCALE = 1.001;

const inPx = (values: readonly number[], scale = 1): string => values.map((px) => `${px * scale}px`).join(' ');

/** The `translate` and `scale` that take an element's top left corner to a place, whatever its own transform. */
function transformTo(element: Element, [x, y]: Pair, scale: number): Keyframe {
  const { transform, transformOrigin } = getComputedStyle(element);
  const own = new DOMMatrix(transform);
  const [originX, originY] = resolvePair(transformOrigin, 0, 0);
  return { translate: inPx([x + (scale - 1) * (originX - own.e), y + (scale - 1) * (originY - own.f)]), scale };
}

/** True if it has no corners of its own, and covers an ancestor that clips. */
function fillsClippingAncestor(element: Element): boolean {
  const own = element.getBoundingClientRect();
  const isFilledClip = (ancestor: Element): boolean => {
    const { top, right, bottom, left } = ancestor.getBoundingClientRect();
    const gapPx = Math.max(own.top - top, right - own.right, bottom - own.bottom, own.left - left);
    // An inline box does not clip, and has no client size.
    return gapPx < 1 && ancestor.clientHeight > 0 && CLIPPING_OVERFLOWS.includes(getComputedStyle(ancestor).overflow);
  };
  return getComputedStyle(element).borderRadius === '0px' && [...ancestorsOf(element)].some(isFilledClip);
}

/**
 * Transforms the whole element, which the compositor can do. An element crops its own picture, so to use what is
 * cropped, the picture is drawn whole and small, and scaled up again.
 */
function byTransform(element: Element, { area, drawn, cornerAt }: PlacedPicture, usesCropped: boolean): Technique {
  if (usesCropped) {
    const regained = Math.max(drawn[0] / area[0], drawn[1] / area[1]);
    return [
      (corner, scale) => transformTo(element, corner, scale * regained),
      { objectFit: 'contain', objectPosition: '0 0' },
    ];
  }
  const [fromX, fromY] = cornerAt(1);
  return [([x, y], scale) => transformTo(element, [x - fromX * scale, y - fromY * scale], scale)];
}

/** Repaints a background, or an image as its own background: `object-fit` cannot enlarge, and `background-size` can. */
function byBackground({ drawn, withLayer = (_, value) => value }: PlacedPicture, imageAddress?: string): Technique {
  return [
    (corner, scale) => ({
      backgroundPosition: withLayer('backgroundPosition', inPx(corner)),
      backgroundSize: withLayer('backgroundSize', inPx(drawn, scale)),
    }),
    imageAddress
      ? { background: `url(${JSON.stringify(imageAddress)}) no-repeat content-box`, objectPosition: '0 -1e5px' }
      : { backgroundAttachment: 'scroll' },
  ];
}

/**
 * Scales a video or an iframe, and clips it back to its box. Most browsers give an iframe no `object-position`, so it
 * is moved by the origin of its scale: WebKitGTK may draw nothing of a clipped element whose transform is animated.
 */
function byClipPath(element: HTMLElement, scale: number): Technique {
  const [extraWidth, extraHeight] = [element.offsetWidth * (scale - 1), element.offsetHeight * (scale - 1)];
  // What is clipped can still be scrolled to, so it grows away from a side that has no room.
  const left = limitMove(element, 'X', extraWidth / 2) + limitMove(element, 'X', -extraWidth / 2) - extraWidth / 2;
  const radius = getComputedStyle(element).borderRadius.replace(/[\d.]+/g, (amount) => `${+amount / scale}`);
  const own = new DOMMatrix(getComputedStyle(element).transform);
  const clippedAt = (top: number): Keyframe => ({
    transformOrigin: inPx([left / (1 - scale) + own.e, top / (1 - scale) + own.f]),
    clipPath: `inset(${inPx([-top, extraWidth + left, extraHeight + top, -left], 1 / scale)} round ${radius})`,
  });
  const scaled = { scale, borderRadius: 0, borderColor: 'transparent' };
  if (element.matches('iframe')) return [([, top]) => clippedAt(top), scaled];
  return [
    ([x, y]) => ({ objectPosition: inPx([x - left, y + extraHeight], 1 / scale) }),
    scaled,
    clippedAt(-extraHeight),
  ];
}

/** The motion of a picture that falls behind its box by `lag` px for each px that the box moves along `path`. */
export function parallaxMotion(
  element: HTMLElement,
  path: Path,
  view: Scrollport,
  lag: number,
  sizeOf: ImageSizer,
): Motion | undefined {
  const picture = pictureOf(element, sizeOf);
  if (!picture || path.speed <= 0) return undefined;
  const { area, drawn, cornerAt, withLayer } = picture;
  const box = { ...path, topPx: path.topPx + (path.heightPx - area[1]) / 2, heightPx: area[1] };
  const isClipped = !withLayer && !element.matches('[data-xl-speed]') && fillsClippingAncestor(element);
  const needsClipPath = !isClipped && element.matches('video,iframe');
  const stops = pictureStops(box, view, lag, drawn[1], (scale) => cornerAt(scale)[1], !needsClipPath);
  const largestScale = stops[1].scale;
  const { currentSrc } = element as HTMLImageElement;

  let technique: Technique;
  if (withLayer) technique = byBackground(picture);
  else if (isClipped) technique = byTransform(element, picture, box.topPx > 0 && drawn[1] > area[1] + 1);
  else if (largestScale === 1 && !element.matches('iframe'))
    technique = [(corner) => ({ objectPosition: inPx(corner) })];
  else if (needsClipPath) technique = byClipPath(element, Math.max(largestScale, LEAST_SCALE));
  else if (sizeOf(currentSrc)) technique = byBackground(picture, currentSrc);
  else return undefined;

  const [styleAt, ...constants] = technique;
  return {
    constants,
    stops: stops.map(({ scrollPx, topPx, scale }) => ({
      scrollPx,
      style: styleAt([cornerAt(scale)[0], topPx], scale),
    })),
  };
}
