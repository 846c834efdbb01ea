import type { BlendMode } from 'ag-psd';
import { BLENDS, type Blend } from '../design/design.js';
import type { Losses } from './losses.js';

const EXACT = new Map<string, Blend>([
  ...BLENDS.map((blend) => [blend.replace('-', ' '), blend] as const),
  ['pass through', 'normal'],
  ['linear dodge', 'plus-lighter'],
]);

const NEAREST: Record<string, Blend> = {
  'linear burn': 'multiply',
  'darker color': 'darken',
  'lighter color': 'lighten',
  'vivid light': 'hard-light',
  'linear light': 'hard-light',
  'pin light': 'hard-light',
  'hard mix': 'hard-light',
  subtract: 'difference',
};

export function nearestBlend(mode = 'normal'): Blend {
  return EXACT.get(mode) ?? NEAREST[mode] ?? 'normal';
}

/** CSS's mode for one of Photoshop's. Where there is none, the nearest, and that is a loss. */
export function blendOf(mode: BlendMode = 'normal', layerName: string, losses: Losses): Blend {
  const nearest = nearestBlend(mode);
  if (!EXACT.has(mode)) losses.add(`the blend mode ${mode} (now ${nearest})`, layerName);
  return nearest;
}
