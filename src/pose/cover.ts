import type { Length } from '../shared/values.js';
import { channelsOf, type Formula, type Term } from './formula.js';
import { breakpointsOf } from './keyframes.js';
import { turns, unrotate } from './rotation.js';
import type { Channel } from './signals.js';
import { TARGETS, type Target } from './targets.js';
import { evaluatorOf } from './transform.js';

export type Vector2 = readonly [x: number, y: number];

type GridPose = Partial<Record<Channel, number>>;

/** A pose, and the part of the frame that can be seen in it. */
export interface View {
  readonly pose: GridPose;
  /** The edges of that part, as fractions of the frame's size from its centre. Without them it is the whole frame. */
  readonly x?: readonly number[];
  readonly y?: readonly number[];
}

/** Lists the views to be covered, given the levels at which a layer has stops. Undefined if any pose can occur. */
export type ViewSource = (stopLevels: number[]) => View[] | undefined;

export interface CoverBoxes {
  /** The size of the box to be covered. */
  readonly frame: Vector2;
  readonly layer: Vector2;
  /** From the frame's centre to the layer's. */
  readonly shift?: Vector2;
  /** The most that any channel reaches. */
  readonly intensity?: number;
  readonly views?: ViewSource;
  /** Resolves a length along the layer's width (0) or height (1). */
  toPx(length: Length, axis: 0 | 1): number;
}

/** What each target comes to in one pose, in px, radians or as a plain number. */
type Sums = Partial<Record<Target, number>>;

const MAX_POSES = 4096;
const MAX_POSES_WITH_STOPS = 16 * MAX_POSES;
const MAX_STEPS_PER_CHANNEL = 9;
/** Stands in for no perspective. */
const FAR_AWAY_PX = 1e9;
const AXES = [0, 1] as const;
const FRAME_EDGES = [-0.5, 0.5];

/** Every combination of some evenly spaced levels of each channel, and of the levels at which it has a stop. */
function gridOfPoses(formula: Formula, intensity: number): GridPose[] {
  const channels = channelsOf(formula);
  const breakpoints = breakpointsOf(formula);
  const affordableSteps = Math.floor(MAX_POSES ** (1 / channels.length));
  const steps = Math.max(2, Math.min(MAX_STEPS_PER_CHANNEL, affordableSteps));
  let poses: GridPose[] = [{}];
  for (const channel of channels) {
    const lowest = channel === 'lift' ? 0 : -intensity;
    const even = Array.from({ length: steps }, (_, step) => lowest + ((intensity - lowest) * step) / (steps - 1));
    const atStops = breakpoints.filter(([each, level]) => each === channel && Math.abs(level) < intensity);
    const levels = [...new Set([...even, ...atStops.map(([, level]) => level)])];
    // Past the limit, each pose gets one of the levels, in rotation, instead of all of them.
    poses =
      poses.length * levels.length > MAX_POSES_WITH_STOPS
        ? poses.map((pose, index) => ({ ...pose, [channel]: levels[index % levels.length] }))
        : poses.flatMap((pose) => levels.map((level) => ({ ...pose, [channel]: level })));
  }
  return poses;
}

function viewsToCover(formula: Formula, { views, intensity = 1 }: CoverBoxes): View[] {
  const listed = views?.(breakpointsOf(formula).map(([, level]) => level));
  if (!listed) return gridOfPoses(formula, intensity).map((pose) => ({ pose }));
  // The focus can lift a layer whatever the inputs are.
  const lifts = channelsOf(formula).includes('lift') ? [0, intensity] : [0];
  return lifts.flatMap((lift) => listed.map((view) => ({ ...view, pose: { ...view.pose, lift } })));
}

/** The terms that shape the layer, with every length in px. */
function resolvedTerms({ terms }: Formula, toPx: CoverBoxes['toPx']): Term[] {
  return terms
    .filter(([target]) => target !== 'opacity')
    .map(([target, channel, amount]) => {
      const resolve = (length: Length): number => toPx(length, target === 'translateY' ? 1 : 0);
      if (typeof amount !== 'object') return [target, channel, resolve(amount)];
      return [target, channel, amount.map(([position, each]) => [position, resolve(each)] as const)];
    });
}

/** The scale needed in one pose. Each corner of the visible part is traced from the eye to the layer's plane. */
function scaleInPose(
  sums: Sums,
  { x = FRAME_EDGES, y = FRAME_EDGES }: View,
  eyePx: number,
  offsetPx: Vector2,
  { frame, layer, shift = [0, 0] }: CoverBoxes,
): number {
  const { translateX = 0, translateY = 0, translateZ = 0, rotateX = 0, rotateY = 0, rotateZ = 0 } = sums;
  const ownScale = sums.scale ?? 1;
  const rotation = turns([0, rotateX], [1, rotateY], [2, rotateZ]);
  const eye = unrotate(rotation, [-translateX, -translateY, eyePx - translateZ]);
  let needed = 0;
  for (const [across, down] of x.flatMap((across) => y.map((down): Vector2 => [across, down]))) {
    const ray = unrotate(rotation, [across * frame[0] - shift[0], down * frame[1] - shift[1], -eyePx]);
    const missesLayer = eye[2] <= 0 || ray[2] >= 0;
    if (missesLayer || ownScale <= 0) return Infinity;
    for (const axis of AXES) {
      const hitPx = eye[axis] - (ray[axis] * eye[2]) / ray[2] - offsetPx[axis];
      needed = Math.max(needed, (2 * Math.abs(hitPx)) / layer[axis] / ownScale);
    }
  }
  return needed;
}

/** The least scale at which a layer hides all that is seen of the frame in every pose; Infinity if it can turn edge-on. */
export function coverScale(formula: Formula, boxes: CoverBoxes): number {
  const { toPx } = boxes;
  const [offsetX = 0, offsetY = 0] = formula.offset;
  const offsetPx: Vector2 = [toPx(offsetX, 0), toPx(offsetY, 1)];
  const inPx = { ...formula, terms: resolvedTerms(formula, toPx) };
  const evaluators = TARGETS.map((target) => ({ target, evaluate: evaluatorOf(inPx, target) }));

  let needed = 0;
  for (const view of viewsToCover(inPx, boxes)) {
    const sums: Sums = {};
    for (const { target, evaluate } of evaluators) {
      if (evaluate) sums[target] = Number(evaluate((channel) => view.pose[channel] ?? 0));
    }
    needed = Math.max(needed, scaleInPose(sums, view, formula.perspectivePx || FAR_AWAY_PX, offsetPx, boxes));
  }
  return needed;
}
