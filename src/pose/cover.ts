import type { Length } from '../shared/values.js';
import { channelsOf, travelFactor, type Formula } from './formula.js';
import { turns, unrotate } from './rotation.js';
import type { Channel } from './signals.js';
import type { Target } from './targets.js';

export type Size = readonly [width: number, height: number];

export interface CoverBoxes {
  readonly frame: Size;
  /** Centred in the frame. */
  readonly layer: Size;
  /** Resolves a length along the layer's width (0) or height (1). */
  toPx(length: Length, axis: 0 | 1): number;
}

type Levels = Partial<Record<Channel, number>>;
/** What each target comes to in one pose, in px, radians or as a plain number. */
type Sums = Partial<Record<Target, number>>;

const MOST_POSES = 4096;
const MOST_STEPS_PER_CHANNEL = 9;
/** Stands in for no perspective. */
const FAR_AWAY_PX = 1e9;
const AXES = [0, 1] as const;
const CORNERS = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [-0.5, 0.5],
  [0.5, 0.5],
] as const;

/** Every combination of some evenly spaced levels of each channel. */
function gridOfPoses(channels: Channel[]): Levels[] {
  const affordableSteps = Math.floor(MOST_POSES ** (1 / channels.length));
  const steps = Math.max(2, Math.min(MOST_STEPS_PER_CHANNEL, affordableSteps));
  let poses: Levels[] = [{}];
  for (const channel of channels) {
    const lowest = channel === 'lift' ? 0 : -1;
    const levels = Array.from({ length: steps }, (_, step) => lowest + ((1 - lowest) * step) / (steps - 1));
    poses = poses.flatMap((pose) => levels.map((level) => ({ ...pose, [channel]: level })));
  }
  return poses;
}

/** The scale needed in one pose. Each corner of the frame is traced from the eye to the layer's plane. */
function scaleInPose(sums: Sums, eyePx: number, offsetPx: Size, { frame, layer }: CoverBoxes): number {
  const { translateX = 0, translateY = 0, translateZ = 0, rotateX = 0, rotateY = 0, rotateZ = 0 } = sums;
  const ownScale = 1 + (sums.scale ?? 0);
  const rotation = turns([0, rotateX], [1, rotateY], [2, rotateZ]);
  const eye = unrotate(rotation, [-translateX, -translateY, eyePx - translateZ]);
  let needed = 0;
  for (const [across, down] of CORNERS) {
    const ray = unrotate(rotation, [across * frame[0], down * frame[1], -eyePx]);
    const missesLayer = eye[2] <= 0 || ray[2] >= 0;
    if (missesLayer || ownScale <= 0) return Infinity;
    for (const axis of AXES) {
      const hitPx = eye[axis] - (ray[axis] * eye[2]) / ray[2] - offsetPx[axis];
      needed = Math.max(needed, (2 * Math.abs(hitPx)) / layer[axis] / ownScale);
    }
  }
  return needed;
}

/** The least scale at which a layer hides the whole frame in every pose; Infinity if it can turn edge-on. */
export function coverScale(formula: Formula, boxes: CoverBoxes): number {
  const { toPx } = boxes;
  const [offsetX = 0, offsetY = 0] = formula.offset;
  const offsetPx: Size = [toPx(offsetX, 0), toPx(offsetY, 1)];
  const terms = formula.terms.map(([target, channel, amount]) => {
    const resolved = typeof amount === 'number' ? amount : toPx(amount, target === 'translateY' ? 1 : 0);
    return { target, channel, reach: resolved * travelFactor(formula, target) };
  });

  let needed = 0;
  for (const levels of gridOfPoses(channelsOf(formula))) {
    const sums: Sums = {};
    for (const { target, channel, reach } of terms) sums[target] = (sums[target] ?? 0) + (levels[channel] ?? 0) * reach;
    needed = Math.max(needed, scaleInPose(sums, formula.perspectivePx || FAR_AWAY_PX, offsetPx, boxes));
  }
  return needed;
}
