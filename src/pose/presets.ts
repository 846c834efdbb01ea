import type { Length } from '../shared/values.js';
import { plus, times, toCss } from './css-maths.js';
import type { LayerSettings } from './formula.js';

export type Preset = 'none' | 'auto' | 'pane' | 'wiggler' | 'deep' | 'layered';

export interface PresetSettings {
  readonly preset: Preset;
  readonly depth: number;
  readonly depthFactor: number;
  readonly offsetBase: Length;
  readonly offsetIncrement: Length;
}

export const DEFAULT_PRESET_SETTINGS: PresetSettings = {
  preset: 'none',
  depth: Infinity,
  depthFactor: 20,
  offsetBase: 10,
  offsetIncrement: 5,
};

/** The defaults that each preset changes on the stack itself. */
export const STACK_PRESETS = {
  none: {},
  auto: { duration: 200 },
  pane: { depth: 2, inputs: 'pointer', duration: 100, dragDuration: 40 },
  wiggler: { duration: 200 },
  deep: { duration: 200 },
  layered: { response: 'decelerate' },
} as const;

/** A child's defaults. `index` counts from the first child, or from the last for `layered`. */
export function presetValues(stack: PresetSettings, index: number, multiplier = 1): Partial<LayerSettings> {
  const { preset, depthFactor: factor } = stack;
  const level = Math.min(index, stack.depth - 1);
  if (preset === 'none') return {};
  if (preset === 'layered') {
    const sum = plus(times(multiplier, stack.offsetBase), times(level, stack.offsetIncrement), 'px');
    const offset = typeof sum === 'number' ? sum : toCss(sum);
    return { xOffset: offset, yOffset: offset };
  }
  const { offset, rotation, zRotation } = {
    auto: {
      offset: factor - 10 + factor * level,
      rotation: factor * (0.0025 + 0.001 * level),
      zRotation: 0.0015 * factor * (1 + level),
    },
    pane: { offset: 10 * level, rotation: 1 + 0.25 * level, zRotation: 0 },
    wiggler: { offset: 15 + 25 * level, rotation: 0.25 + 0.1 * level, zRotation: 0.1 + 0.1 * level },
    deep: { offset: 40 + 30 * level, rotation: 0.3 + 0.2 * level, zRotation: 0.15 + 0.025 * level },
  }[preset];
  const dimensionalOffset = (preset === 'pane' ? 0.003 : 0.0015) + 0.001 * level;
  return { xOffset: offset, yOffset: offset, xRotation: rotation, yRotation: rotation, zRotation, dimensionalOffset };
}
