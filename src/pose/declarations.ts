import { kebabCase } from '../shared/names.js';
import type { Formula } from './formula.js';
import type { Channel } from './signals.js';
import { AT_REST, type Levels, type Style } from './transform.js';

export const PHASES = ['rest', 'held', 'moving'] as const;

/** At `rest` the whole pose is zero. A `held` one is not, but has stopped changing. */
export type Phase = (typeof PHASES)[number];

export function propertyOf(channel: Channel): string {
  return `--xl-${kebabCase(channel)}`;
}

const FROM_PROPERTIES: Levels = (channel) => `var(${propertyOf(channel)})`;

/** The levels for a style sheet. One at rest reads no property, so it is right where none can be registered. */
export function levelsInSheet(phase: Phase): Levels {
  return phase === 'rest' ? AT_REST : FROM_PROPERTIES;
}

/** The library owns a layer's `transform`, whatever a theme says. The rest is the author's to override. */
export function priorityOf(property: string): string {
  return property === 'transform' ? 'important' : '';
}

export function declarationsOf(style: Style): string {
  return Object.entries(style)
    .map(([property, value]) => `${property}:${value}${priorityOf(property) && '!important'};`)
    .join('');
}

/** The `will-change` of a layer that has this formula. */
export function willChangeOf({ terms, has3dContent }: Formula, phase: Phase): string {
  if (phase !== 'moving' || terms.length === 0) return '';
  // `will-change: opacity` flattens a layer, as an opacity below 1 does.
  return !has3dContent && terms.some(([target]) => target === 'opacity') ? 'transform,opacity' : 'transform';
}
