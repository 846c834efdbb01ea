import { BLENDS } from '../design/design.js';
import type { Losses } from './losses.js';
import type { BlendMode } from './modes.js';

const EXACT = new Map<string, BlendMode>([
  ...BLENDS.map((blend) => [blend.replace('-', ' '), blend] as const),
  ['pass through', 'normal'],
  ['linear dodge', 'linear-dodge'],
]);

const NEAREST: Record<string, BlendMode> = {
  'linear burn': 'multiply',
  'darker color': 'darken',
  'lighter color': 'lighten',
  'vivid light': 'hard-light',
  'linear light': 'hard-light',
  'pin light': 'hard-light',
  'hard mix': 'hard-light',
  subtract: 'difference',
};

export function nearestBlend(mode = 'normal'): BlendMode {
  return EXACT.get(mode) ?? NEAREST[mode] ?? 'normal';
}

/** One of Photoshop's modes. If it cannot be drawn, the nearest that can, and that is a loss. */
export function blendOf(mode = 'normal', layerName: string, losses: Losses): BlendMode {
  const nearest = nearestBlend(mode);
  if (!EXACT.has(mode)) losses.add(`the blend mode ${mode} (now ${nearest})`, layerName);
  return nearest;
}
