import type { Size } from '../../formats/image/image-size.js';

/** Depth changes slowly, and its edges are found again from the picture, so a larger map would gain nothing. */
export const MAX_MAP_PX = 1024;

/** Shrinks a size, if need be, until neither side is longer than `longestPx`. */
export function fitWithin([width, height]: Size, longestPx: number): Size {
  const scale = Math.min(longestPx / Math.max(width, height), 1);
  return [Math.max(Math.round(width * scale), 1), Math.max(Math.round(height * scale), 1)];
}
