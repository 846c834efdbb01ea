import type { Length } from '../shared/values.js';
import type { Channel } from './signals.js';
import type { Target } from './targets.js';

/** The amount that a target has when a channel is at `position`. */
export type DriveStop = readonly [position: number, amount: Length];

/**
 * Adds channel × amount to a target, or follows stops, in rising order. Amounts are parsed values: px or a length,
 * radians, or a plain number.
 */
export type Term = readonly [target: Target, channel: Channel, amount: Length | readonly DriveStop[]];

export interface LayerSettings {
  xOffset: Length;
  yOffset: Length;
  xRotation: number;
  yRotation: number;
  zRotation: number;
  zRotationByX?: number;
  zRotationByGyro: number;
  enable3d: boolean;
  dimensionalOffset: number;
  offset: readonly Length[];
  lift: number;
}

/** Everything that decides a layer's transform, for any pose. */
export interface Formula {
  readonly terms: readonly Term[];
  /** The distance to the eye; 0 for no perspective. */
  readonly perspectivePx: number;
  readonly offset: readonly Length[];
  /** Multiplies travel in x and in y. */
  readonly travel: readonly [number, number];
  /** The author's CSS gives the layer depth, so perspective shows even at rest, and nothing may flatten it. */
  readonly has3dContent?: boolean;
}

/** The settings of a layer that does not move. */
export const STILL_LAYER: LayerSettings = {
  xOffset: 0,
  yOffset: 0,
  xRotation: 0,
  yRotation: 0,
  zRotation: 0,
  zRotationByX: undefined,
  zRotationByGyro: 0,
  enable3d: true,
  dimensionalOffset: 0,
  offset: [0, 0],
  lift: 1,
};

/** Any weaker, and the distance to the eye would be written with an exponent that means nothing on a screen. */
const WEAKEST_PERSPECTIVE = 1e-9;

export function makeFormula(settings: Partial<LayerSettings>, travel: Formula['travel'], driven: Term[] = []): Formula {
  const layer = { ...STILL_LAYER, ...settings };
  const terms: Term[] = [
    ['translateX', 'x', layer.xOffset],
    ['translateY', 'y', layer.yOffset],
    ['rotateX', 'y', -layer.xRotation],
    ['rotateY', 'x', layer.yRotation],
    ['rotateZ', 'x', -(layer.zRotationByX ?? layer.zRotation)],
    ['rotateZ', 'gyroZ', layer.zRotationByGyro],
    ['scale', 'lift', layer.lift - 1],
    ...driven,
  ];
  const hasPerspective = layer.enable3d && layer.dimensionalOffset > WEAKEST_PERSPECTIVE;
  return {
    // Each var() costs time in every frame, so terms that add nothing are left out.
    terms: terms.filter(([, , amount]) => amount !== 0),
    perspectivePx: hasPerspective ? 1 / layer.dimensionalOffset : 0,
    offset: layer.offset,
    travel,
  };
}

export function channelsOf({ terms }: Formula): Channel[] {
  return [...new Set(terms.map(([, channel]) => channel))];
}

/** What the stack's `scale-horizontal` or `scale-vertical` multiplies a target by. */
export function travelFactor({ travel: [horizontal, vertical] }: Formula, target: Target): number {
  if (target === 'translateX') return horizontal;
  return target === 'translateY' ? vertical : 1;
}
