import { RADIANS_PER_DEGREE } from '../shared/math.js';
import { invert, multiply, shortestTurn, turns, unrotate, type Quaternion, type Vector } from './rotation.js';

/** How a device is held. Gravity alone tells which way is up, but not the whole `rotation`. */
export interface Attitude {
  /** The sky's direction, in device axes. */
  readonly up: Vector;
  readonly rotation?: Quaternion;
}

const OUT_OF_SCREEN: Vector = [0, 0, 1];

/** From the angles of a `deviceorientation` event, in degrees. A device with no gyroscope may give no `alpha`. */
export function fromAngles(alpha: number | null, beta: number, gamma: number): Attitude {
  const rotation = turns(
    [2, (alpha ?? 0) * RADIANS_PER_DEGREE],
    [0, beta * RADIANS_PER_DEGREE],
    [1, gamma * RADIANS_PER_DEGREE],
  );
  return { up: unrotate(rotation, OUT_OF_SCREEN), rotation: alpha === null ? undefined : rotation };
}

/** A vector in device axes, given in screen axes (right, up, out). The angle is counter-clockwise, in degrees. */
export function onScreen(vector: Vector, screenAngle: number): Vector {
  return unrotate(turns([2, -screenAngle * RADIANS_PER_DEGREE]), vector);
}

/** The attitude of a screen leaning by `beta` and `gamma` radians, facing the way that the visitor does `now`. */
export function leaning([beta = 0, gamma = 0]: readonly number[], screenAngle: number, now: Attitude): Attitude {
  const up = onScreen(unrotate(turns([0, beta], [1, gamma]), OUT_OF_SCREEN), -screenAngle);
  return { up, rotation: now.rotation && multiply(now.rotation, shortestTurn(up, now.up)) };
}

function turnBetween(from: Attitude, to: Attitude): Quaternion {
  return from.rotation && to.rotation ? multiply(invert(from.rotation), to.rotation) : shortestTurn(to.up, from.up);
}

export function radiansBetween(from: Attitude, to: Attitude): number {
  return 2 * Math.acos(Math.min(Math.abs(turnBetween(from, to)[3]), 1));
}

/** Turns about the device's axes, as the visitor sees them: right edge away, bottom edge away, clockwise. */
export function asSeen(turn: Vector, screenAngle: number): Vector {
  const [aboutRight, aboutUp, aboutNormal] = onScreen(turn, screenAngle);
  return [aboutUp, aboutRight, -aboutNormal];
}

/**
 * The tilt from `neutral` to `now`, in radians. The turn is split into a swing of the screen's normal and a twist
 * about it. Unlike Euler angles, that split is smooth however the phone is held.
 */
export function tiltBetween(neutral: Attitude, now: Attitude, screenAngle: number): Vector {
  const turn = turnBetween(neutral, now);
  const [x, y, z] = unrotate(turn, OUT_OF_SCREEN);
  const sine = Math.hypot(x, y);
  const radiansPerUnit = sine && Math.atan2(sine, z) / sine;
  return asSeen([y * radiansPerUnit, -x * radiansPerUnit, 2 * Math.atan(turn[2] / turn[3]) || 0], screenAngle);
}
