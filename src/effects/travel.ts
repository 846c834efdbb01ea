// How far things travel for a given scroll: arithmetic with no DOM, in the px that the scroller scrolls by.
import { clamp } from '../shared/math.js';

/** A box on its way through the view. Its top is at `topPx − speed × scroll`. */
export interface Path {
  readonly topPx: number;
  readonly heightPx: number;
  readonly speed: number;
}

export interface Scrollport {
  readonly heightPx: number;
  readonly scrollablePx: number;
}

/** Where the top of a picture is in its box, and how much it is enlarged, at a scroll position. */
export interface PictureStop {
  readonly scrollPx: number;
  readonly topPx: number;
  readonly scale: number;
}

/** A picture that starts within this share of the view from its top is taken for a hero under a header. */
const HERO_SHARE = 0.25;

/** A picture that is this far out of view is back where it was written, so that a full-page screenshot shows no gap. */
const SETTLE_PX = 50;

/** The scroll position at which an effect leaves a box as it is laid out. */
export function restingScroll({ topPx, heightPx, speed }: Path, view: Scrollport): number {
  if (topPx < view.heightPx) return 0;
  return clamp((topPx + (heightPx - view.heightPx) / 2) / speed, 0, view.scrollablePx);
}

/** The scroll positions between which a box is in view, or within `marginPx` of it. */
export function visibleRange({ topPx, heightPx, speed }: Path, view: Scrollport, marginPx = 0): [number, number] {
  if (speed <= 0) return [0, view.scrollablePx];
  const reach = (px: number): number => clamp(px / speed, 0, view.scrollablePx);
  return [reach(topPx - view.heightPx - marginPx), reach(topPx + heightPx + marginPx)];
}

/**
 * Plans the motion of a picture that falls behind its box by `lag` px for each px that the box moves. It is enlarged
 * only as much as hides its edges, for a gap that is off screen needs no picture. `topAt` gives the place that its
 * author chose for it, at a scale.
 */
export function pictureStops(
  box: Path,
  view: Scrollport,
  lag: number,
  picturePx: number,
  topAt: (scale: number) => number,
  canZoomGradually: boolean,
): [PictureStop, PictureStop, ...PictureStop[]] {
  const restPx = restingScroll(box, view);
  const boxTopAt = (scrollPx: number): number => box.topPx - box.speed * scrollPx;
  const scrollToPut = (topPx: number): number => clamp((box.topPx - topPx) / box.speed, 0, view.scrollablePx);
  const shiftAt = (scrollPx: number): number => lag * box.speed * (scrollPx - restPx);
  // Each edge of the picture comes nearest to showing when the box's own edge meets the view's.
  const [atTop, atBottom] = [scrollToPut(0), scrollToPut(view.heightPx - box.heightPx)];
  const abovePx = shiftAt(atTop) + Math.min(boxTopAt(atTop), 0);
  const belowPx = Math.min(box.heightPx, view.heightPx - boxTopAt(atBottom)) - shiftAt(atBottom);
  // A pattern or a small motif never hid its edges.
  const covers = picturePx > box.heightPx - 1;
  let scale = covers ? Math.max((abovePx + belowPx) / Math.max(picturePx, box.heightPx), 1) : 1;
  const restTopPx = covers ? clamp(topAt(scale), belowPx - picturePx * scale, -abovePx) : topAt(1);
  const stopAt = (scrollPx: number): PictureStop => ({ scrollPx, topPx: restTopPx + shiftAt(scrollPx), scale });
  const [fromPx, toPx] = visibleRange(box, view);
  const asWritten = (scrollPx: number): PictureStop => ({ scrollPx, topPx: topAt(1), scale: 1 });
  // It may be beyond the end of the scroll.
  const gone = asWritten(Math.max((box.topPx + box.heightPx) / box.speed, 0) + SETTLE_PX);
  const wouldJump = restPx === 0 && topAt(1) - restTopPx > 0.5;
  if (!wouldJump) return [asWritten(Math.max(fromPx - SETTLE_PX, 0)), stopAt(fromPx), stopAt(toPx), gone];

  // It is in the first screen with too little to spare above. It starts as written, and is in step by the view's top.
  if (!canZoomGradually || box.topPx <= HERO_SHARE * view.heightPx) scale = 1;
  const inStepAt = (scrollPx: number): PictureStop => ({ scrollPx, topPx: shiftAt(scrollPx) - abovePx, scale });
  return [asWritten(0), inStepAt(atTop), inStepAt(toPx), gone];
}
