import { kebabCase } from '../shared/names.js';
import type { Length } from '../shared/values.js';
import type { Channel } from './signals.js';

// prettier-ignore
export const TARGETS = [
  'translateX', 'translateY', 'translateZ', 'rotateX', 'rotateY', 'rotateZ', 'scale', 'opacity',
] as const;
export type Target = (typeof TARGETS)[number];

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

export function makeFormula(layer: Partial<LayerSettings>, travel: Formula['travel'], driven: Term[] = []): Formula {
  const { xRotation = 0, zRotation = 0, lift = 1, enable3d = true, dimensionalOffset = 0, offset = [] } = layer;
  const terms: Term[] = [
    ['translateX', 'x', layer.xOffset ?? 0],
    ['translateY', 'y', layer.yOffset ?? 0],
    ['rotateX', 'y', -xRotation],
    ['rotateY', 'x', layer.yRotation ?? 0],
    ['rotateZ', 'x', -(layer.zRotationByX ?? zRotation)],
    ['rotateZ', 'gyroZ', layer.zRotationByGyro ?? 0],
    ['scale', 'lift', lift - 1],
    ...driven,
  ];
  const perspectivePx = enable3d && dimensionalOffset > 1e-9 ? 1 / dimensionalOffset : 0;
  // Each var() costs time in every frame, so terms that add nothing are left out.
  return { terms: terms.filter(([, , amount]) => amount), perspectivePx, offset, travel };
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

function sumOf({ terms, travel }: Formula, target: Target): string {
  const unit = /^tr/.test(target) ? 'px' : /^ro/.test(target) ? 'rad' : '';
  const factor = travel[TARGETS.indexOf(target)] ?? 1;
  const products = terms
    .filter(([each]) => each === target)
    .map(
      ([, channel, amount]) =>
        `var(${propertyOf(channel)})*${withUnit(amount, unit)}${factor === 1 ? '' : `*${factor}`}`,
    );
  // Scale and opacity start from 1. A scale below 0 would mirror the layer.
  return products.length > 0 ? (unit ? `calc(${products.join(' + ')})` : `max(0,1 + ${products.join(' + ')})`) : '';
}

/** At `rest` the whole pose is zero. A `held` one is not, but has stopped changing. */
export type Phase = 'rest' | 'held' | 'moving';

/** The CSS declarations that turn the pose's custom properties into a transform. */
export function compile(formula: Formula, phase: Phase, enlargement = 1): string {
  const { perspectivePx, offset } = formula;
  const [x, y, z, rotateX, rotateY, rotateZ, scale, opacity] = TARGETS.map((target) =>
    // A 3D function makes browsers keep a GPU layer and blur its text, even when its amount is zero.
    phase === 'rest' && /translateZ|rotate[XY]/.test(target) ? '' : sumOf(formula, target),
  );
  const transform = [
    perspectivePx && (z || rotateX || rotateY) && `perspective(${perspectivePx}px)`,
    (x || y) && `translate(${x || 0},${y || 0})`,
    z && `translateZ(${z})`,
    rotateX && `rotateX(${rotateX})`,
    rotateY && `rotateY(${rotateY})`,
    rotateZ && `rotate(${rotateZ})`,
    offset.some(Boolean) && `translate(${offset.map((length) => withUnit(length))})`,
    scale && `scale(${scale})`,
    enlargement !== 1 && `scale(${enlargement})`,
  ]
    .filter(Boolean)
    .join(' ');
  const isStill = formula.terms.length === 0;
  return [
    // Any transform makes a containing block, so one that will move has a transform at rest too.
    (transform || !isStill) && `transform:${transform || 'translate(0)'}!important;`,
    opacity && `opacity:${opacity};`,
    phase === 'moving' && !isStill && `will-change:transform${opacity && ',opacity'};`,
  ]
    .filter(Boolean)
    .join('');
}
