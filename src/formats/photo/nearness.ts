import type { Bytes } from '../bytes.js';

/** What the greys of a depth map mean. */
export interface DepthScale {
  near: 'white' | 'black';
  /**
   * For a map whose greys are evenly spaced in distance, the farthest distance over the nearest. Otherwise 1: they are
   * evenly spaced in the inverse of distance, which is what parallax follows.
   */
  distanceRatio: number;
}

export const WHITE_NEAR: DepthScale = { near: 'white', distanceRatio: 1 };

/** A map found inside a photo. It lies the way that the photo's pixels are stored. */
export interface EmbeddedDepth {
  /** An image file, which may be damaged or cut short. */
  bytes: Bytes;
  scale: DepthScale;
}

/** The scale of a map of distances from `nearest` (black) to `farthest` (white), as metadata gives them. */
export function distanceScale(nearest: string | undefined, farthest: string | undefined): DepthScale {
  const ratio = Number(farthest) / Number(nearest);
  return { near: 'black', distanceRatio: Number.isFinite(ratio) && ratio > 1 ? ratio : 1 };
}

/** From 0 for the farthest to 1 for the nearest, for a grey from 0 to 1. */
export function nearnessOf(grey: number, { near, distanceRatio }: DepthScale): number {
  const farness = near === 'black' ? grey : 1 - grey;
  return (1 - farness) / (1 + farness * (distanceRatio - 1));
}
