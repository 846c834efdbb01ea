import { centredSnapPointsOf, centreOf, edgesOf, SAME_PLACE_PX, snapPointsOf } from './snap-points.js';

/** How many views long a loop's scroll range is on each side of its middle cycle, at least. No fling goes that far. */
const SCROLL_RANGE_VIEWS = 30;
/** After this many of them, the carousel returns to the middle when it next rests. */
const RECENTRE_AFTER_VIEWS = 5;
/** With only this many left, it returns at once. */
const RESERVE_VIEWS = 4;
/** Slides that share a view evenly add up to slightly less than it. */
const ROUNDING_PX = 0.1;
/** Up to this many slides, every one counts as nearby. */
const FEW_SLIDES = 50;
/** With more, only those within this many views of the view do. */
const NEARBY_VIEWS = 6;

/**
 * Where slides lie and where the track can rest, in px from its start, whichever way the slides run.
 *
 * A looping carousel scrolls through several cycles, each as long as all the slides together, and every slide is shown
 * in whichever cycle is nearest to the view. Any other carousel has one cycle.
 */
export interface Geometry {
  readonly viewPx: number;
  readonly gapPx: number;
  /** Where each slide starts in the first cycle, and then where one more would. */
  readonly edgesPx: readonly number[];
  /** The scroll position for each value of the index, in every cycle. A snap point is named by its place in this list. */
  readonly snapPointsPx: readonly number[];
  /** How many values the index can take. */
  readonly snapPointsPerCycle: number;
  readonly isCentred: boolean;
  readonly isLooping: boolean;
  readonly cyclePx: number;
  readonly cycleCount: number;
  /** The space before the first slide and after the last, which lets them reach the middle. */
  readonly leadPx: number;
  readonly trailPx: number;
}

export interface GeometryOptions {
  readonly isCentred: boolean;
  readonly loops: boolean;
  readonly gapPx?: number;
}

function boundedGeometry(sizesPx: readonly number[], viewPx: number, gapPx: number, isCentred: boolean): Geometry {
  const spaceBeside = (sizePx = viewPx): number => (isCentred ? Math.max(viewPx - sizePx, 0) / 2 : 0);
  const leadPx = spaceBeside(sizesPx[0]);
  const trailPx = spaceBeside(sizesPx[sizesPx.length - 1]);
  const edgesPx = edgesOf(sizesPx, leadPx, gapPx);
  // The edges count a gap after every slide, so the view counts one too.
  const snapPointsPx = (isCentred ? centredSnapPointsOf : snapPointsOf)(edgesPx, viewPx + gapPx);
  const oneCycle = { snapPointsPerCycle: snapPointsPx.length, isLooping: false, cyclePx: 0, cycleCount: 1 };
  return { viewPx, gapPx, edgesPx, snapPointsPx, isCentred, leadPx, trailPx, ...oneCycle };
}

function loopingGeometry(sizesPx: readonly number[], viewPx: number, gapPx: number, isCentred: boolean): Geometry {
  const snapPointsPerCycle = sizesPx.length;
  const edgesPx = edgesOf(sizesPx, 0, gapPx);
  // Whole px, so that a jump by cycles draws the same pixels; rounded down, so that no hairline opens at the seam.
  const cyclePx = Math.floor(edgesPx[snapPointsPerCycle]! + ROUNDING_PX);
  const cycleCount = 2 * Math.ceil((SCROLL_RANGE_VIEWS * viewPx) / cyclePx) + 1;
  const firstCyclePx = isCentred ? centredSnapPointsOf(edgesPx, viewPx + gapPx) : edgesPx.slice(0, snapPointsPerCycle);
  const cycles = Array.from({ length: cycleCount }, (_, cycle) => firstCyclePx.map((px) => px + cycle * cyclePx));
  const looping = { snapPointsPerCycle, isLooping: true, cyclePx, cycleCount };
  return { viewPx, gapPx, edgesPx, snapPointsPx: cycles.flat(), isCentred, leadPx: 0, trailPx: 0, ...looping };
}

/** No slide can be at both ends of the view at once, so the others have to fill it without the largest. */
function canLoop(sizesPx: readonly number[], viewPx: number, gapPx: number): boolean {
  const totalPx = sizesPx.reduce((sumPx, sizePx) => sumPx + sizePx + gapPx, 0);
  const largestPx = sizesPx.reduce((mostPx, sizePx) => Math.max(mostPx, sizePx), 0);
  return sizesPx.length > 1 && viewPx > SAME_PLACE_PX && totalPx - largestPx > viewPx - SAME_PLACE_PX;
}

export function geometryOf(sizesPx: readonly number[], viewPx: number, options: GeometryOptions): Geometry {
  const { isCentred, loops, gapPx = 0 } = options;
  const arrange = loops && canLoop(sizesPx, viewPx, gapPx) ? loopingGeometry : boundedGeometry;
  return arrange(sizesPx, viewPx, gapPx, isCentred);
}

export function middleCycle({ cycleCount }: Geometry): number {
  return (cycleCount - 1) / 2;
}

/** Whether a position is far enough from the middle cycle to be worth a jump back to it. */
export function needsRecentring(geometry: Geometry, positionPx: number): boolean {
  const { isLooping, cyclePx, cycleCount, viewPx } = geometry;
  const beyondMiddleCyclePx = Math.abs(positionPx - (cycleCount * cyclePx) / 2) - cyclePx / 2;
  return isLooping && beyondMiddleCyclePx > RECENTRE_AFTER_VIEWS * viewPx;
}

export function isNearScrollEnd(geometry: Geometry, snapPoint: number): boolean {
  const { isLooping, snapPointsPx, viewPx, cycleCount, cyclePx } = geometry;
  const px = snapPointsPx[snapPoint];
  const reservePx = RESERVE_VIEWS * viewPx;
  return isLooping && (px === undefined || px < reservePx || px > cycleCount * cyclePx - reservePx);
}

/** How far a slide is moved from the first cycle, to be as near as it can to the view at `positionPx`. */
export function cycleOffsetOf(geometry: Geometry, index: number, positionPx: number): number {
  const { isLooping, edgesPx, viewPx, gapPx, cyclePx } = geometry;
  if (!isLooping) return 0;
  const distancePx = positionPx + (viewPx + gapPx) / 2 - centreOf(edgesPx, index);
  return Math.round(distancePx / cyclePx) * cyclePx;
}

/** Where a slide starts and ends, counted from the start of the view at `positionPx`. */
export function spanOf(geometry: Geometry, index: number, positionPx: number): { startPx: number; endPx: number } {
  const { edgesPx, gapPx } = geometry;
  const offsetPx = cycleOffsetOf(geometry, index, positionPx) - positionPx;
  return { startPx: edgesPx[index]! + offsetPx, endPx: edgesPx[index + 1]! - gapPx + offsetPx };
}

export function visibilityOf(geometry: Geometry, index: number, positionPx: number): 'whole' | 'part' | 'none' {
  const { startPx, endPx } = spanOf(geometry, index, positionPx);
  const shownPx = Math.min(endPx, geometry.viewPx) - Math.max(startPx, 0);
  if (shownPx <= SAME_PLACE_PX) return 'none';
  return shownPx > endPx - startPx - SAME_PLACE_PX ? 'whole' : 'part';
}

/** Whether a slide could soon be seen. The others get no animation, which keeps a long carousel cheap. */
export function isNearby(geometry: Geometry, index: number, positionPx: number): boolean {
  if (geometry.edgesPx.length - 1 <= FEW_SLIDES) return true;
  const { startPx, endPx } = spanOf(geometry, index, positionPx);
  return Math.max(-endPx, startPx - geometry.viewPx) < NEARBY_VIEWS * geometry.viewPx;
}

/** How far the view can move, either way, before any slide enters it, leaves it or changes cycles. */
export function unchangedRangeOf(geometry: Geometry, positionPx: number): number {
  const { viewPx, cyclePx, isLooping, edgesPx } = geometry;
  let rangePx = Infinity;
  for (let index = 0; index < edgesPx.length - 1; index++) {
    const { startPx, endPx } = spanOf(geometry, index, positionPx);
    const toNearEndPx = Math.abs(endPx - SAME_PLACE_PX);
    const toFarEndPx = Math.abs(viewPx - startPx - SAME_PLACE_PX);
    const toOtherCyclePx = isLooping ? (cyclePx - Math.abs(startPx + endPx - viewPx)) / 2 : Infinity;
    rangePx = Math.min(rangePx, toNearEndPx, toFarEndPx, toOtherCyclePx);
  }
  return rangePx;
}

/** How many snap points lead from one index to another. A tie between the two ways round does not cross the seam. */
export function stepsBetween({ isLooping, snapPointsPerCycle }: Geometry, from: number, to: number): number {
  const directSteps = to - from;
  const isLongWay = isLooping && Math.abs(directSteps) > snapPointsPerCycle / 2;
  return isLongWay ? directSteps - Math.sign(directSteps) * snapPointsPerCycle : directSteps;
}
