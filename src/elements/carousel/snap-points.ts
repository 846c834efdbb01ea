/** Scroll positions are rounded to device pixels, so two that are this close are the same. */
export const SAME_PLACE_PX = 1.5;

/** The snap points at which the track comes to rest when the user lets go, and their positions. Both in rising order. */
export interface ActiveSnapPoints {
  readonly snapPoints: readonly number[];
  readonly positionsPx: readonly number[];
}

/** Where each slide starts along the track, and then where one more would. */
export function edgesOf(sizesPx: readonly number[], startPx = 0, gapPx = 0): number[] {
  const edgesPx = [startPx];
  let endPx = startPx;
  for (const sizePx of sizesPx) {
    endPx += sizePx + gapPx;
    edgesPx.push(endPx);
  }
  return edgesPx;
}

export function centreOf(edgesPx: readonly number[], index: number): number {
  return (edgesPx[index]! + edgesPx[index + 1]!) / 2;
}

/** Where the track can rest: with each slide at the start of the view, until the last slide is wholly in view. */
export function snapPointsOf(edgesPx: readonly number[], viewPx: number): number[] {
  const slideCount = edgesPx.length - 1;
  const farthestPx = Math.max(edgesPx[slideCount]! - viewPx, 0);
  const earlierPx = edgesPx.filter((edgePx) => edgePx < farthestPx - SAME_PLACE_PX);
  return [...earlierPx, farthestPx].slice(0, slideCount);
}

/** Where the track rests with each slide in the middle of the view. */
export function centredSnapPointsOf(edgesPx: readonly number[], viewPx: number): number[] {
  return edgesPx.slice(1).map((_, index) => centreOf(edgesPx, index) - viewPx / 2);
}

/** Which of the snap points, in rising order, is nearest to a position. */
export function nearestSnapPoint(snapPointsPx: readonly number[], positionPx: number): number {
  let first = 0;
  let last = snapPointsPx.length - 1;
  while (first < last) {
    const middle = Math.floor((first + last) / 2);
    if (positionPx > centreOf(snapPointsPx, middle)) first = middle + 1;
    else last = middle;
  }
  return first;
}
