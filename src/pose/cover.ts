import type { Length } from '../shared/values.js';
import { channelsOf, TARGETS, type Formula } from './formula.js';
import { turns, unrotate } from './rotation.js';

export type Size = readonly [width: number, height: number];

export interface CoverBoxes {
  readonly frame: Size;
  /** Centred in the frame. */
  readonly layer: Size;
  /** Resolves a length along axis 0 (x), 1 (y) or 2 (z). */
  toPx(length: Length, axis: number): number;
}

const MOST_POSES = 4096;
const MOST_STEPS_PER_CHANNEL = 9;
/** Stands in for no perspective. */
const FAR_AWAY_PX = 1e9;

/**
 * The least scale at which a layer hides the whole frame in every pose; Infinity if it can turn edge-on.
 * Each corner of the frame is traced from the eye to the layer's plane, over a grid of poses.
 */
export function coverScale(formula: Formula, { frame, layer, toPx }: CoverBoxes): number {
  const channels = channelsOf(formula);
  const steps = Math.max(2, Math.min(MOST_STEPS_PER_CHANNEL, Math.floor(MOST_POSES ** (1 / channels.length))));
  const eyePx = formula.perspectivePx || FAR_AWAY_PX;
  const offset = [0, 1].map((axis) => toPx(formula.offset[axis] ?? 0, axis));
  const terms = formula.terms.map(([target, channel, amount]) => {
    const index = TARGETS.indexOf(target);
    const reach = index < 3 ? toPx(amount, index) * (formula.travel[index] ?? 1) : Number(amount);
    return { index, reach, stride: steps ** channels.indexOf(channel), lowest: channel === 'lift' ? 0 : -1 };
  });

  let needed = 0;
  for (let pose = 0; pose < steps ** channels.length; pose++) {
    const sums: number[] = [];
    for (const { index, reach, stride, lowest } of terms) {
      const level = lowest + ((1 - lowest) * (Math.floor(pose / stride) % steps)) / (steps - 1);
      sums[index] = (sums[index] ?? 0) + level * reach;
    }
    const [x = 0, y = 0, z = 0, rotateX = 0, rotateY = 0, rotateZ = 0, growth = 0] = sums;
    const rotation = turns([0, rotateX], [1, rotateY], [2, rotateZ]);
    const eye = unrotate(rotation, [-x, -y, eyePx - z]);
    for (const corner of [0, 1, 2, 3]) {
      const ray = unrotate(rotation, [((corner & 1) - 0.5) * frame[0], ((corner >> 1) - 0.5) * frame[1], -eyePx]);
      if (eye[2] <= 0 || ray[2] >= 0 || growth <= -1) return Infinity;
      for (const axis of [0, 1] as const) {
        const hit = eye[axis] - (ray[axis] * eye[2]) / ray[2] - (offset[axis] ?? 0);
        needed = Math.max(needed, (2 * Math.abs(hit)) / layer[axis] / (1 + growth));
      }
    }
  }
  return needed;
}
