// The ways in which a layer combines with what lies beneath it.
import type { Blend } from '../design/design.js';

/** OpenRaster's ways to cut, or to paint within, everything beneath a layer. The names are the canvas's. */
const CUTS = ['source-atop', 'destination-in', 'destination-out', 'destination-atop'] as const;
export type Cut = (typeof CUTS)[number];

/** Linear dodge adds colours. CSS's `plus-lighter` adds alpha too, so they differ where either layer is translucent. */
export type BlendMode = Blend | 'linear-dodge';

export type Mode = BlendMode | Cut;

export function isCut(mode: Mode): mode is Cut {
  return CUTS.some((cut) => cut === mode);
}
