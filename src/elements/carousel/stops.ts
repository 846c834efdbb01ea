/** Scroll positions are rounded to device pixels, so two that are this close are the same. */
export const SAME_PLACE_PX = 1.5;

/** Where each slide starts along the track, and then where the last one ends. */
export function edgesOf(sizesPx: number[]): number[] {
  let endPx = 0;
  return [0, ...sizesPx.map((sizePx) => (endPx += sizePx))];
}

/** Where the track can rest: with each slide at the start of the view, until the last slide is wholly in view. */
export function stopsOf(edgesPx: number[], viewPx: number): number[] {
  const farthestPx = Math.max(edgesPx.at(-1)! - viewPx, 0);
  return [...edgesPx.filter((edgePx) => edgePx < farthestPx - SAME_PLACE_PX), farthestPx].slice(0, edgesPx.length - 1);
}

export function nearestStop(stopsPx: number[], positionPx: number): number {
  const gapsPx = stopsPx.map((stopPx) => Math.abs(stopPx - positionPx));
  return gapsPx.indexOf(Math.min(...gapsPx));
}
