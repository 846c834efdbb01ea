import { centredStopsOf, centreOf, edgesOf, SAME_PLACE_PX, stopsOf } from './snap-points.js';

/** How many views long the runway is on each side of its middle lap, at least. No fling goes that far. */
const RUNWAY_VIEWS = 30;
/** After this many of them, the carousel returns to the middle when it next rests. */
const DRIFT_VIEWS = 5;
/** With only this many left, it returns at once. */
const RESERVE_VIEWS = 4;
/** Slides that share a view evenly add up to a hair less than it. */
const ROUNDING_PX = 0.1;

/**
 * Where slides lie and where the scroller rests, in px from its start, whichever way the slides run.
 *
 * An endless carousel scrolls along a runway of several laps, each as long as all the slides together, and every slide
 * is shown in whichever lap is nearest to the view. Any other carousel has one lap.
 */
export interface Geometry {
  readonly viewPx: number;
  /** Where each slide starts in the first lap, and then where the last one ends. */
  readonly edgesPx: readonly number[];
  /** Where the scroller can rest, in every lap. A position in this list is a "stop". */
  readonly stopsPx: readonly number[];
  /** How many values the index can take. */
  readonly stopsPerLap: number;
  readonly isCentred: boolean;
  readonly isEndless: boolean;
  readonly lapPx: number;
  readonly lapCount: number;
  /** The room before the first slide and after the last, which lets them reach the middle. */
  readonly leadPx: number;
  readonly trailPx: number;
}

export interface Wishes {
  readonly isCentred: boolean;
  readonly loops: boolean;
}

function finiteGeometry(sizesPx: readonly number[], viewPx: number, isCentred: boolean): Geometry {
  const roomBeside = (sizePx = viewPx): number => (isCentred ? Math.max(viewPx - sizePx, 0) / 2 : 0);
  const leadPx = roomBeside(sizesPx[0]);
  const trailPx = roomBeside(sizesPx[sizesPx.length - 1]);
  const edgesPx = edgesOf(sizesPx, leadPx);
  const stopsPx = isCentred ? centredStopsOf(edgesPx, viewPx) : stopsOf(edgesPx, viewPx);
  const oneLap = { isEndless: false, lapPx: 0, lapCount: 1 };
  return { viewPx, edgesPx, stopsPx, stopsPerLap: stopsPx.length, isCentred, leadPx, trailPx, ...oneLap };
}

function endlessGeometry(sizesPx: readonly number[], viewPx: number, isCentred: boolean): Geometry {
  const stopsPerLap = sizesPx.length;
  const edgesPx = edgesOf(sizesPx);
  // Whole px, so that a jump by laps draws the same pixels; rounded down, so that no hairline opens at the seam.
  const lapPx = Math.floor(edgesPx[stopsPerLap]! + ROUNDING_PX);
  const lapCount = 2 * Math.ceil((RUNWAY_VIEWS * viewPx) / lapPx) + 1;
  const firstLapPx = isCentred ? centredStopsOf(edgesPx, viewPx) : edgesPx.slice(0, stopsPerLap);
  const laps = Array.from({ length: lapCount }, (_, lap) => firstLapPx.map((stopPx) => stopPx + lap * lapPx));
  const endless = { isEndless: true, lapPx, lapCount };
  return { viewPx, edgesPx, stopsPx: laps.flat(), stopsPerLap, isCentred, leadPx: 0, trailPx: 0, ...endless };
}

/** No slide can be at both ends of the view at once, so the others have to fill it without the largest. */
function canLoop(sizesPx: readonly number[], viewPx: number): boolean {
  const totalPx = sizesPx.reduce((sumPx, sizePx) => sumPx + sizePx, 0);
  const largestPx = sizesPx.reduce((mostPx, sizePx) => Math.max(mostPx, sizePx), 0);
  return viewPx > SAME_PLACE_PX && totalPx - largestPx > viewPx - SAME_PLACE_PX;
}

export function geometryOf(sizesPx: readonly number[], viewPx: number, { isCentred, loops }: Wishes): Geometry {
  const arrange = loops && canLoop(sizesPx, viewPx) ? endlessGeometry : finiteGeometry;
  return arrange(sizesPx, viewPx, isCentred);
}

export function middleLap({ lapCount }: Geometry): number {
  return (lapCount - 1) / 2;
}

/** Whether a position is far enough from the middle lap to be worth a return to it. */
export function hasDrifted(geometry: Geometry, positionPx: number): boolean {
  const { isEndless, lapPx, lapCount, viewPx } = geometry;
  const beyondMiddleLapPx = Math.abs(positionPx - (lapCount * lapPx) / 2) - lapPx / 2;
  return isEndless && beyondMiddleLapPx > DRIFT_VIEWS * viewPx;
}

export function isNearRunwayEnd({ isEndless, stopsPx, viewPx, lapCount, lapPx }: Geometry, stop: number): boolean {
  const stopPx = stopsPx[stop];
  const reservePx = RESERVE_VIEWS * viewPx;
  return isEndless && (stopPx === undefined || stopPx < reservePx || stopPx > lapCount * lapPx - reservePx);
}

/** How far a slide is moved from the first lap, to be as near as it can to the view at `positionPx`. */
export function lapShiftOf(geometry: Geometry, index: number, positionPx: number): number {
  const { isEndless, edgesPx, viewPx, lapPx } = geometry;
  if (!isEndless) return 0;
  const distancePx = positionPx + viewPx / 2 - centreOf(edgesPx, index);
  return Math.round(distancePx / lapPx) * lapPx;
}

/** Where a slide starts and ends, counted from the start of the view at `positionPx`. */
export function spanOf(geometry: Geometry, index: number, positionPx: number): { startPx: number; endPx: number } {
  const offsetPx = lapShiftOf(geometry, index, positionPx) - positionPx;
  return { startPx: geometry.edgesPx[index]! + offsetPx, endPx: geometry.edgesPx[index + 1]! + offsetPx };
}

export function visibilityOf(geometry: Geometry, index: number, positionPx: number): 'whole' | 'part' | 'none' {
  const { startPx, endPx } = spanOf(geometry, index, positionPx);
  const shownPx = Math.min(endPx, geometry.viewPx) - Math.max(startPx, 0);
  if (shownPx <= SAME_PLACE_PX) return 'none';
  return shownPx > endPx - startPx - SAME_PLACE_PX ? 'whole' : 'part';
}

/** How far the view can move, either way, before any slide enters it, leaves it or changes laps. */
export function slackOf(geometry: Geometry, positionPx: number): number {
  const { viewPx, lapPx, isEndless, edgesPx } = geometry;
  let slackPx = Infinity;
  for (let index = 0; index < edgesPx.length - 1; index++) {
    const { startPx, endPx } = spanOf(geometry, index, positionPx);
    const toNearEndPx = Math.abs(endPx - SAME_PLACE_PX);
    const toFarEndPx = Math.abs(viewPx - startPx - SAME_PLACE_PX);
    const toOtherLapPx = isEndless ? (lapPx - Math.abs(startPx + endPx - viewPx)) / 2 : Infinity;
    slackPx = Math.min(slackPx, toNearEndPx, toFarEndPx, toOtherLapPx);
  }
  return slackPx;
}

/** The remainder that is never negative. */
export function wrap(value: number, count: number): number {
  return ((value % count) + count) % count;
}

/** How many stops lead from one index to another. A tie between the two ways round does not cross the seam. */
export function stepsBetween({ isEndless, stopsPerLap }: Geometry, from: number, to: number): number {
  const directSteps = to - from;
  const isLongWay = isEndless && Math.abs(directSteps) > stopsPerLap / 2;
  return isLongWay ? directSteps - Math.sign(directSteps) * stopsPerLap : directSteps;
}
