import { nearestSnapPoint, SAME_PLACE_PX, type ActiveSnapPoints } from './snap-points.js';

/** One slide's part in a cross-fade. */
export interface Share {
  readonly opacity: number;
  /** How far the carousel has gone past the slide: −1 before it fades in, 0 at rest, and 1 once it has faded out. */
  readonly offset: number;
}

/** The slides that can be seen, by index. Their opacities add up to 1. */
export type Blend = ReadonlyMap<number, Share>;

/** The two slides between whose snap points a position lies, or the one at whose snap point it is. */
export function blendAt({ snapPoints, positionsPx }: ActiveSnapPoints, slideCount: number, positionPx: number): Blend {
  const nearest = nearestSnapPoint(positionsPx, positionPx);
  const distancePx = positionPx - positionsPx[nearest]!;
  const direction = Math.sign(distancePx);
  const otherPx = positionsPx[nearest + direction];
  const index = snapPoints[nearest]! % slideCount;
  const otherIndex = snapPoints[nearest + direction]! % slideCount;
  const isAtRest = Math.abs(distancePx) < SAME_PLACE_PX || otherPx === undefined || otherIndex === index;
  if (isAtRest) return new Map([[index, { opacity: 1, offset: 0 }]]);
  const progress = distancePx / (otherPx - positionsPx[nearest]!);
  return new Map([
    [index, { opacity: 1 - progress, offset: direction * progress }],
    [otherIndex, { opacity: progress, offset: direction * (progress - 1) }],
  ]);
}

/** Part of the way from one blend to another. `direction` is 1 if the carousel goes forward, and −1 if it goes back. */
export function mixBlends(from: Blend, to: Blend, progress: number, direction: number): Blend {
  const mix = (start: number, end: number): number => start + (end - start) * progress;
  const shares = [...new Set([...from.keys(), ...to.keys()])].map((index): [number, Share] => {
    const start = from.get(index) ?? { opacity: 0, offset: -direction };
    const end = to.get(index) ?? { opacity: 0, offset: direction };
    return [index, { opacity: mix(start.opacity, end.opacity), offset: mix(start.offset, end.offset) }];
  });
  return new Map(shares);
}
