import type { TrackLayout } from './layout.js';
import { frameIn, pictureIn } from './slide.js';

/** How far a picture drifts during a fade, at strength 1, as a fraction of the view. */
const DRIFT = 0.04;
/** One pixel more at each end hides rounding. */
const ROUNDING_PX = 1;

/** A slide's picture, and what decides its size and its motion. Lengths run along the track. */
export interface SlidePicture {
  readonly element: HTMLElement;
  readonly framePx: number;
  /** The length at which it covers whatever can be seen of its frame, at every position. */
  readonly coverPx: number;
  /** The scroll position, in the first cycle, at which its frame is in the middle of the view. */
  readonly middlePx: number;
  /** It moves within this distance of that position. */
  readonly reachPx: number;
  /** How far it moves to the right, or down, for each px of that distance. */
  readonly rate: number;
}

/** Undefined for a slide that has no frame. */
export function measurePicture(layout: TrackLayout, index: number): SlidePicture | undefined {
  const { slides, edgesPx, viewPx, gapPx, isVertical, isFading, sign, slideMode } = layout;
  const frame = slideMode === 'plain' ? undefined : frameIn(slides[index]!);
  if (!frame) return undefined;
  const style = getComputedStyle(frame);
  const framePx = parseFloat(isVertical ? style.height : style.width) || 0;
  const strength = Number(style.getPropertyValue('--_xl-strength'));
  // Offsets run from the slide's left side, which in right-to-left text is its end.
  const offsetPx = (isVertical ? frame.offsetTop : frame.offsetLeft) + framePx / 2;
  const centrePx = sign > 0 ? edgesPx[index]! + offsetPx : edgesPx[index + 1]! - gapPx - offsetPx;
  const reachPx = isFading ? DRIFT * viewPx : (viewPx + framePx) / 2;
  const coverPx = isFading
    ? framePx + 2 * Math.abs(strength) * reachPx
    : Math.abs(1 - strength) * framePx + Math.abs(strength) * viewPx;
  return {
    element: pictureIn(frame),
    framePx,
    coverPx,
    middlePx: centrePx - viewPx / 2,
    reachPx,
    rate: sign * strength,
  };
}

export function isSamePicture(a: SlidePicture | undefined, b: SlidePicture | undefined): boolean {
  const facts = ['element', 'framePx', 'coverPx', 'middlePx', 'reachPx', 'rate'] as const;
  return facts.every((fact) => a?.[fact] === b?.[fact]);
}

export function enlarge(
  { element, framePx, coverPx, rate }: SlidePicture,
  { isVertical, slideMode }: TrackLayout,
): void {
  if (framePx === 0) return;
  const overhangPx = (coverPx - framePx) / 2 + ROUNDING_PX;
  if (slideMode === 'fitted') {
    // Its box gives the card its height, so only its drawing may grow.
    if (rate !== 0) element.style.scale = `${1 + (2 * overhangPx) / framePx}`;
  } else if (isVertical) {
    element.style.inset = `${-overhangPx}px 0`;
  } else {
    element.style.inset = `0 ${-overhangPx}px`;
    element.style.setProperty('--_xl-frame-width', `${framePx}px`);
  }
}

export function resetSize({ element }: SlidePicture): void {
  for (const property of ['scale', 'inset', '--_xl-frame-width']) element.style.removeProperty(property);
}
