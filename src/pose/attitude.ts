import { RADIANS_PER_DEGREE } from '../shared/math.js';
import {
  invert,
  multiply,
  shortestTurn,
  turns,
  unrotate,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Quaternion,
  type Vector3,
} from './rotation.js';

/** How a device is held. Gravity alone tells which way is up, but not the whole `rotation`. */
export interface Attitude {
  /** The sky's direction, in device axes. */
  readonly up: Vector3;
  readonly rotation?: Quaternion;
}

const OUT_OF_SCREEN: Vector3 = [0, 0, 1];

/** From the angles of a `deviceorientation` event, in degrees. A device with no gyroscope may give no `alpha`. */
export function fromAngles(alpha: number | null, beta: number, gamma: number): Attitude {
  const rotation = turns(
    [Z_AXIS, (alpha ?? 0) * RADIANS_PER_DEGREE],
    [X_AXIS, beta * RADIANS_PER_DEGREE],
    [Y_AXIS, gamma * RADIANS_PER_DEGREE],
  );
  return { up: unrotate(rotation, OUT_OF_SCREEN), rotation: alpha === null ? undefined : rotation };
}

/** A vector in device axes, given in screen axes (right, up, out). The angle is counter-clockwise, in degrees. */
export function onScreen(vector: Vector3, screenAngle: number): Vector3 {
  return unrotate(turns([Z_AXIS, -screenAngle * RADIANS_PER_DEGREE]), vector);
}

/** The reverse of `onScreen`. */
export function inDeviceAxes(vector: Vector3, screenAngle: number): Vector3 {
  return onScreen(vector, -screenAngle);
}

/** The attitude of a screen leaning by `beta` and `gamma` radians, facing the way that the visitor does `now`. */
export function leaning([beta = 0, gamma = 0]: readonly number[], screenAngle: number, now: Attitude): Attitude {
  const lean = turns([X_AXIS, beta], [Y_AXIS, gamma]);
  const up = inDeviceAxes(unrotate(lean, OUT_OF_SCREEN), screenAngle);
  return { up, rotation: now.rotation && multiply(now.rotation, shortestTurn(up, now.up)) };
}

function turnBetween(from: Attitude, to: Attitude): Quaternion {
  if (from.rotation && to.rotation) return multiply(invert(from.rotation), to.rotation);
  return shortestTurn(to.up, from.up);
}

export function radiansBetween(from: Attitude, to: Attitude): number {
  const [, , , halfAngleCosine] = turnBetween(from, to);
  return 2 * Math.acos(Math.min(Math.abs(halfAngleCosine), 1));
}

/** Turns about the device's axes, as the visitor sees them: right edge away, bottom edge away, clockwise. */
export function asSeen(turn: Vector3, screenAngle: number): Vector3 {
  const [aboutRight, aboutUp, aboutNormal] = onScreen(turn, screenAngle);
  return [aboutUp, aboutRight, -aboutNormal];
}

/**
 * The tilt from `neutral` to `now`, in radians. The turn is split into a swing of the screen's normal and a twist
 * about it. Unlike Euler angles, that split is smooth however the phone is held.
 */
export function tiltBetween(neutral: Attitude, now: Attitude, screenAngle: number): Vector3 {
  const turn = turnBetween(neutral, now);
  return asSeen([...swingOf(turn), twistOf(turn)], screenAngle);
}

function swingOf(turn: Quaternion): [aboutX: number, aboutY: number] {
  const [x, y, cosine] = unrotate(turn, OUT_OF_SCREEN);
  const sine = Math.hypot(x, y);
  if (sine === 0) return [0, 0];
  const radians = Math.atan2(sine, cosine);
  return [(radians * y) / sine, (-radians * x) / sine];
}

function twistOf([, , z, w]: Quaternion): number {
  // A screen turned right over has no twist to speak of: both parts are then 0.
  return z === 0 ? 0 : 2 * Math.atan(z / w);
}
