import { fromAngles, inDeviceAxes, type Attitude } from '../../pose/attitude.js';
import { NoiseGate } from '../../pose/noise-gate.js';
import { dot, scale, type Vector3 } from '../../pose/rotation.js';
import { RADIANS_PER_DEGREE } from '../../shared/math.js';

const GRAVITY_M_PER_S2 = 9.80665;
/** Any weaker, as in free fall or from a broken sensor, and gravity points nowhere. */
const WEAKEST_GRAVITY_M_PER_S2 = 1;
/** Below these, a turn or a push is the sensor's own noise. */
const TURN_NOISE_DEGREES_PER_S = 2;
const PUSH_NOISE_M_PER_S2 = 0.3;
const STILL: Vector3 = [0, 0, 0];
/** Where the sky is, in screen axes, for a screen in use: it faces up or forward. */
const USUAL_UP: Vector3 = [0, 1, 1];

type Reported = number | null | undefined;

function isNumber(value: Reported): value is number {
  return Number.isFinite(value);
}

/** Undefined if the sensor reported nothing at all. An axis that it lacks reads 0. */
function vectorOf(x: Reported, y: Reported, z: Reported): Vector3 | undefined {
  const orZero = (part: Reported): number => (isNumber(part) ? part : 0);
  return [x, y, z].some(isNumber) ? [orZero(x), orZero(y), orZero(z)] : undefined;
}

function gravityOf({
  acceleration: push,
  accelerationIncludingGravity: total,
}: DeviceMotionEvent): Vector3 | undefined {
  const along = (axis: 'x' | 'y' | 'z'): number => (total?.[axis] ?? NaN) - (push?.[axis] ?? 0);
  return vectorOf(along('x'), along('y'), along('z'));
}

function exceeds(vector: Vector3 | undefined, threshold: number): vector is Vector3 {
  return vector !== undefined && Math.hypot(...vector) > threshold;
}

/** Counter-clockwise, in degrees. An iPad's `screen.orientation` starts from landscape, but its sensors do not. */
export function screenAngle(): number {
  return typeof window.orientation === 'number' ? window.orientation : (screen.orientation?.angle ?? 0);
}

/** The latest sensor values, in device axes, with the noise taken out. What has not changed keeps its identity. */
export class SensorReadings {
  attitude: Attitude | undefined;
  /** In radians per second. */
  turnRate = STILL;
  /** In g, without gravity. */
  acceleration = STILL;
  /** While this is false, the attitude comes from gravity. */
  hasOrientation = false;
  #gate = new NoiseGate();
  /** −1 on iOS, which negates accelerations. Unknown until gravity has been read. */
  #sign: 1 | -1 | undefined;

  /** Returns false for the empty event of a device with no such sensor. */
  takeOrientation({ alpha, beta, gamma, timeStamp }: DeviceOrientationEvent): boolean {
    if (!isNumber(beta) || !isNumber(gamma)) return false;
    // The first orientation replaces what gravity said, even if the two agree: only it knows the heading.
    if (!this.hasOrientation) this.#gate = new NoiseGate();
    this.hasOrientation = true;
    this.#takeAttitude(fromAngles(isNumber(alpha) ? alpha : null, beta, gamma), timeStamp);
    return true;
  }

  /** Returns false for the empty event of a device with no such sensor. */
  takeMotion(event: DeviceMotionEvent): boolean {
    const { rotationRate, acceleration, timeStamp } = event;
    const turn = vectorOf(rotationRate?.alpha, rotationRate?.beta, rotationRate?.gamma);
    const push = vectorOf(acceleration?.x, acceleration?.y, acceleration?.z);
    const gravity = gravityOf(event);
    if (exceeds(gravity, WEAKEST_GRAVITY_M_PER_S2)) this.#takeGravity(gravity, timeStamp);
    this.turnRate = exceeds(turn, TURN_NOISE_DEGREES_PER_S) ? scale(turn, RADIANS_PER_DEGREE) : STILL;
    this.acceleration = exceeds(push, PUSH_NOISE_M_PER_S2) ? scale(push, (this.#sign ?? 1) / GRAVITY_M_PER_S2) : STILL;
    return Boolean(turn ?? push ?? gravity);
  }

  forgetMotion(): void {
    this.turnRate = STILL;
    this.acceleration = STILL;
  }

  /** Orientation settles the sign. Without it the sign is guessed once, and gravity gives the attitude. */
  #takeGravity(gravity: Vector3, timeMs: number): void {
    const signToward = (up: Vector3): 1 | -1 => (dot(gravity, up) < 0 ? -1 : 1);
    if (this.hasOrientation && this.attitude) {
      this.#sign = signToward(this.attitude.up);
    } else {
      this.#sign ??= signToward(inDeviceAxes(USUAL_UP, screenAngle()));
      this.#takeAttitude({ up: scale(gravity, this.#sign) }, timeMs);
    }
  }

  #takeAttitude(attitude: Attitude, timeMs: number): void {
    if (this.#gate.passes(attitude, timeMs)) this.attitude = attitude;
  }
}
