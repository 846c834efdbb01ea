import type { Length } from '../shared/values.js';
import { withUnit, type LayerSettings } from './formula.js';

export type Preset = 'none' | 'auto' | 'pane' | 'wiggler' | 'deep' | 'layered';

export interface PresetSettings {
  readonly preset: Preset;
  readonly depth: number;
  readonly depthFactor: number;
  readonly offsetBase: Length;
  readonly offsetIncrement: Length;
}

/** The defaults that each preset changes on the stack itself. */
export const STACK_PRESETS = {
  none: {},
  auto: { duration: 200 },
  pane: { depth: 2, inputs: 'pointer', duration: 100, dragDuration: 40 },
  wiggler: { duration: 200 },
  deep: { duration: 200 },
  layered: { response: 'decelerate' },
} as const;

function weightedSum(...parts: [weight: number, length: Length][]): Length {
  const scaled = parts.map(([weight, length]) =>
    typeof length === 'number' ? weight * length : length.replace(/.*\d/, (amount) => `${weight * Number(amount)}`),
  );
  return scaled.every((part) => typeof part === 'number')
    ? scaled.reduce((sum, part) => sum + part)
    : `calc(${scaled.map((part) => withUnit(part)).join(' + ')})`;
}

/** A child's defaults. `index` counts from the first child, or from the last for `layered`. */
export function presetValues(stack: PresetSettings, index: number, multiplier = 1): Partial<LayerSettings> {
  const { preset, depthFactor: f } = stack;
  const i = Math.min(index, stack.depth - 1);
  if (preset === 'none') return {};
  if (preset === 'layered') {
    const offset = weightedSum([multiplier, stack.offsetBase], [i, stack.offsetIncrement]);
    return { xOffset: offset, yOffset: offset };
  }
  const [offset, rotation, zRotation] = {
    auto: [f - 10 + f * i, f * (0.0025 + 0.001 * i), 0.0015 * f * (1 + i)],
    pane: [10 * i, 1 + 0.25 * i, 0],
    wiggler: [15 + 25 * i, 0.25 + 0.1 * i, 0.1 + 0.1 * i],
    deep: [40 + 30 * i, 0.3 + 0.2 * i, 0.15 + 0.025 * i],
  }[preset];
  const dimensionalOffset = (preset === 'pane' ? 0.003 : 0.0015) + 0.001 * i;
  return { xOffset: offset, yOffset: offset, xRotation: rotation, yRotation: rotation, zRotation, dimensionalOffset };
}
