/** Scroll positions are rounded to device pixels, so two that are this close are the same. */
export const SAME_PLACE_PX = 1.5;

/** Where each slide starts along the scroller, and then where the last one ends. */
export function edgesOf(sizesPx: readonly number[]): number[] {
  const edgesPx = [0];
  let endPx = 0;
  for (const sizePx of sizesPx) {
    endPx += sizePx;
    edgesPx.push(endPx);
  }
  return edgesPx;
}

/** Where the scroller can rest: with each slide at the start of the view, until the last slide is wholly in view. */
export function stopsOf(edgesPx: readonly number[], viewPx: number): number[] {
  const slideCount = edgesPx.length - 1;
  const farthestPx = Math.max(edgesPx[slideCount]! - viewPx, 0);
  const earlierStopsPx = edgesPx.filter((edgePx) => edgePx < farthestPx - SAME_PLACE_PX);
  return [...earlierStopsPx, farthestPx].slice(0, slideCount);
}

export function nearestStop(stopsPx: readonly number[], positionPx: number): number {
  const gapsPx = stopsPx.map((stopPx) => Math.abs(stopPx - positionPx));
  return gapsPx.indexOf(Math.min(...gapsPx));
}
