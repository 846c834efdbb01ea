import { fromAngles, onScreen, type Attitude } from '../pose/attitude.js';
import { NoiseGate } from '../pose/noise-gate.js';
import { dot, type Vector } from '../pose/rotation.js';
import { RADIANS_PER_DEGREE } from '../shared/math.js';

const GRAVITY_M_PER_S2 = 9.80665;
/** Below these, a turn or a push is the sensor's own noise. */
const TURN_NOISE_DEGREES_PER_S = 2;
const PUSH_NOISE_M_PER_S2 = 0.3;
const STILL: Vector = [0, 0, 0];

type Reported = number | null | undefined;

function vectorOf(...parts: Reported[]): Vector | undefined {
  return parts.some(Number.isFinite) ? (parts.map((part) => (Number.isFinite(part) ? part : 0)) as never) : undefined;
}

function scaled(vector: Vector | undefined, factor: number, noise = 0): Vector {
  return vector && Math.hypot(...vector) > noise ? (vector.map((part) => part * factor) as never) : STILL;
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
  readonly #gate = new NoiseGate();
  #sign = 0;

  /** Returns false for the empty event of a device with no such sensor. */
  takeOrientation({ alpha, beta, gamma, timeStamp }: DeviceOrientationEvent): boolean {
    if (!Number.isFinite(beta) || !Number.isFinite(gamma)) return false;
    this.hasOrientation = true;
    this.#takeAttitude(fromAngles(Number.isFinite(alpha) ? alpha : null, beta as number, gamma as number), timeStamp);
    return true;
  }

  /** Returns false for the empty event of a device with no such sensor. */
  takeMotion({
    rotationRate: rate,
    acceleration: push,
    accelerationIncludingGravity: total,
    timeStamp,
  }: DeviceMotionEvent): boolean {
    const turnRate = vectorOf(rate?.alpha, rate?.beta, rate?.gamma);
    const acceleration = vectorOf(push?.x, push?.y, push?.z);
    const gravity = vectorOf(...(['x', 'y', 'z'] as const).map((axis) => (total?.[axis] ?? NaN) - (push?.[axis] ?? 0)));
    // In free fall, or with a broken sensor, gravity points nowhere.
    if (gravity && Math.hypot(...gravity) > 1) {
      // iOS negates accelerations. Orientation settles the sign; without it, a screen in use faces up or forward.
      const knownUp = this.hasOrientation && this.attitude?.up;
      if (knownUp || !this.#sign)
        this.#sign = Math.sign(dot(gravity, knownUp || onScreen([0, 1, 1], -screenAngle()))) || 1;
      if (!knownUp) this.#takeAttitude({ up: scaled(gravity, this.#sign) }, timeStamp);
    }
    this.turnRate = scaled(turnRate, RADIANS_PER_DEGREE, TURN_NOISE_DEGREES_PER_S);
    this.acceleration = scaled(acceleration, (this.#sign || 1) / GRAVITY_M_PER_S2, PUSH_NOISE_M_PER_S2);
    return !!(turnRate ?? acceleration ?? gravity);
  }

  forgetMotion(): void {
    this.turnRate = this.acceleration = STILL;
  }

  #takeAttitude(attitude: Attitude, timeMs: number): void {
    if (this.#gate.passes(attitude, timeMs)) this.attitude = attitude;
  }
}
