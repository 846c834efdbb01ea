import { kebabCase } from '../shared/names.js';
import type { Length } from '../shared/values.js';
import type { Channel } from './signals.js';
import { TARGET_UNITS, type Target } from './targets.js';

/** Adds channel × amount to a target. Amounts are parsed values: px or a length, radians, or a plain number. */
export type Term = readonly [target: Target, channel: Channel, amount: Length];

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

export function propertyOf(channel: Channel): string {
  return `--xl-${kebabCase(channel)}`;
}

export function withUnit(amount: Length, unit = 'px'): string {
  return typeof amount === 'number' ? amount + unit : amount;
}

/** What the stack's `scale-horizontal` or `scale-vertical` multiplies a target by. */
export function travelFactor({ travel: [horizontal, vertical] }: Formula, target: Target): number {
  if (target === 'translateX') return horizontal;
  return target === 'translateY' ? vertical : 1;
}

/** A target's value in CSS, or nothing if no term drives it. */
function valueOf(formula: Formula, target: Target): string {
  const unit = TARGET_UNITS[target];
  const factor = travelFactor(formula, target);
  const timesFactor = factor === 1 ? '' : `*${factor}`;
  const sum = formula.terms
    .filter(([driven]) => driven === target)
    .map(([, channel, amount]) => `var(${propertyOf(channel)})*${withUnit(amount, unit)}${timesFactor}`)
    .join(' + ');
  if (!sum) return '';
  // Scale and opacity start from 1. A scale below 0 would mirror the layer.
  return unit ? `calc(${sum})` : `max(0,1 + ${sum})`;
}

/** At `rest` the whole pose is zero. A `held` one is not, but has stopped changing. */
export type Phase = 'rest' | 'held' | 'moving';

function transformOf(formula: Formula, phase: Phase, enlargement: number): string {
  const { perspectivePx, offset } = formula;
  const flat = (target: Target): string => valueOf(formula, target);
  // A 3D function makes browsers keep a GPU layer and blur its text, even when its amount is zero.
  const deep = (target: Target): string => (phase === 'rest' ? '' : flat(target));
  const [x, y, z] = [flat('translateX'), flat('translateY'), deep('translateZ')];
  const [rotateX, rotateY, rotateZ] = [deep('rotateX'), deep('rotateY'), flat('rotateZ')];
  const scale = flat('scale');

  const functions: string[] = [];
  if (perspectivePx && (z || rotateX || rotateY)) functions.push(`perspective(${perspectivePx}px)`);
  if (x || y) functions.push(`translate(${x || 0},${y || 0})`);
  if (z) functions.push(`translateZ(${z})`);
  if (rotateX) functions.push(`rotateX(${rotateX})`);
  if (rotateY) functions.push(`rotateY(${rotateY})`);
  if (rotateZ) functions.push(`rotate(${rotateZ})`);
  if (offset.some(Boolean)) functions.push(`translate(${offset.map((length) => withUnit(length))})`);
  if (scale) functions.push(`scale(${scale})`);
  if (enlargement !== 1) functions.push(`scale(${enlargement})`);
  return functions.join(' ');
}

/** The CSS declarations that turn the pose's custom properties into a transform. */
export function compile(formula: Formula, phase: Phase, enlargement = 1): string {
  const canMove = formula.terms.length > 0;
  // Any transform makes a containing block, so a layer that will move has one at rest too.
  const transform = transformOf(formula, phase, enlargement) || (canMove ? 'translate(0)' : '');
  const opacity = valueOf(formula, 'opacity');

  let declarations = '';
  if (transform) declarations += `transform:${transform}!important;`;
  if (opacity) declarations += `opacity:${opacity};`;
  if (canMove && phase === 'moving') declarations += `will-change:${opacity ? 'transform,opacity' : 'transform'};`;
  return declarations;
}
