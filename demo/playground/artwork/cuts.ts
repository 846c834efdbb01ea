import type { Blend } from '../design/design.js';

/** OpenRaster's ways to cut, or to paint within, everything beneath a layer. The names are the canvas's. */
export const CUTS = ['source-atop', 'destination-in', 'destination-out', 'destination-atop'] as const;
export type Cut = (typeof CUTS)[number];

export function isCut(mode: Blend | Cut): mode is Cut {
  return CUTS.some((cut) => cut === mode);
}
