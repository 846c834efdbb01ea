import { leaning, radiansBetween, tiltBetween, type Attitude } from '../../pose/attitude.js';
import { unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { clamp, RADIANS_PER_DEGREE } from '../../shared/math.js';
import { sensorHub } from './hub.js';
import { screenAngle } from './readings.js';
import type { InputReading, InputSource } from '../source.js';

export type Compensation = 'first' | 'flat' | 'upright' | readonly number[];

export interface TiltSettings {
  readonly tiltRange: number;
  readonly scalar: readonly number[];
  readonly compensation: Compensation;
  readonly autocompensates: boolean;
  readonly normalizationDelay: number;
  readonly normalizationDuration: number;
  readonly sensitivity: number;
}

/** The pitch and roll for each keyword. `first` has none: it uses the first reading. */
const NAMED_LEANS = { first: undefined, flat: [0, 0], upright: [60 * RADIANS_PER_DEGREE, 0] };
/** What counts as steady at sensitivity 0. The default of 0.9 leaves 3°, which is more than a hand's tremor. */
const WIDEST_STEADY_RADIANS = 30 * RADIANS_PER_DEGREE;
/** Any nearer to neutral, and there is nothing to re-centre. */
const CENTRED_RADIANS = 1e-3;

/** The device's tilt away from a neutral attitude, which moves to wherever the device is held steady. */
export class TiltInput implements InputSource {
  readonly #settings: TiltSettings;
  readonly #onCompensate: () => void;
  #wake: (() => void) | undefined;
  #neutral: Attitude | undefined;
  #screenAngle = 0;
  #hadOrientation = false;
  #steadyAt: Attitude | undefined;
  #steadyTimer: ReturnType<typeof setTimeout> | undefined;
  /** The signals at the last re-centring, which fade out as its progress runs from 0 to 1. */
  #fadingSignals: number[] = [];
  #fadeProgress = 1;

  constructor(settings: TiltSettings, onCompensate: () => void) {
    this.#settings = settings;
    this.#onCompensate = onCompensate;
  }

  connect(wake: () => void): Unsubscribe {
    this.#wake = wake;
    this.#neutral = undefined;
    this.#fadeProgress = 1;
    this.#onTilt();
    return unsubscribeAll(sensorHub().tilts.subscribe(this.#onTilt), () => {
      this.#wake = undefined;
      this.#stopSteadyTimer();
    });
  }

  read(elapsedMs: number): InputReading | null {
    if (!this.#neutral) return null;
    if (this.#fadeProgress < 1) this.#advanceFade(elapsedMs);
    const [tiltX, tiltY, tiltZ] = this.#signals();
    return { tiltX, tiltY, tiltZ };
  }

  /** Makes the present attitude neutral: at once, or by fading out the tilt that it had. */
  recenter(fades?: boolean): void {
    const { attitude } = sensorHub().readings;
    if (!attitude || !this.#wake) return;
    this.#fadingSignals = this.#signals();
    this.#fadeProgress = fades ? 0 : 1;
    this.#neutral = attitude;
    this.#stopSteadyTimer();
    this.#wake();
    this.#onCompensate();
  }

  #advanceFade(elapsedMs: number): void {
    const { normalizationDuration: durationMs } = this.#settings;
    this.#fadeProgress = durationMs > 0 ? Math.min(this.#fadeProgress + elapsedMs / durationMs, 1) : 1;
    this.#wake?.();
  }

  #signals(): number[] {
    const { attitude } = sensorHub().readings;
    const { tiltRange, scalar } = this.#settings;
    if (!attitude || !this.#neutral) return [];
    const unfadedShare = (1 + Math.cos(Math.PI * this.#fadeProgress)) / 2;
    return tiltBetween(this.#neutral, attitude, this.#screenAngle).map((radians, axis) => {
      const present = (radians / tiltRange) * (scalar[axis] ?? 1);
      const fading = unfadedShare * (this.#fadingSignals[axis] ?? 0);
      return clamp(present + fading);
    });
  }

  readonly #onTilt = (): void => {
    const { attitude, hasOrientation } = sensorHub().readings;
    const { compensation, sensitivity } = this.#settings;
    if (!attitude) return;
    const angle = screenAngle();
    // Turning to landscape sets a new neutral; it is not a tilt of 90°.
    const hasScreenRotated = angle !== this.#screenAngle;
    // A neutral taken from gravity has no heading, and may even be upside down.
    const hasBetterReading =
      (hasOrientation && !this.#hadOrientation) || (attitude.rotation && !this.#neutral?.rotation);
    this.#hadOrientation = hasOrientation;
    if (!this.#neutral || hasScreenRotated || hasBetterReading) {
      const lean = typeof compensation === 'string' ? NAMED_LEANS[compensation] : compensation;
      this.#neutral = lean ? leaning(lean, angle, attitude) : attitude;
      this.#screenAngle = angle;
    }
    const steadyRadians = (1 - sensitivity) * WIDEST_STEADY_RADIANS;
    const isSteady = this.#steadyAt && radiansBetween(this.#steadyAt, attitude) <= steadyRadians;
    if (!isSteady) this.#startSteadyTimer(attitude);
    this.#wake?.();
  };

  /** A timer, because a device held still sends no events and gets no frames. */
  #startSteadyTimer(attitude: Attitude): void {
    const { autocompensates, normalizationDelay } = this.#settings;
    this.#stopSteadyTimer();
    this.#steadyAt = attitude;
    if (autocompensates) this.#steadyTimer = setTimeout(this.#onHeldSteady, normalizationDelay);
  }

  #stopSteadyTimer(): void {
    clearTimeout(this.#steadyTimer);
    this.#steadyAt = undefined;
  }

  readonly #onHeldSteady = (): void => {
    const { attitude } = sensorHub().readings;
    this.#stopSteadyTimer();
    const isOffCentre = attitude && this.#neutral && radiansBetween(this.#neutral, attitude) > CENTRED_RADIANS;
    if (isOffCentre && this.#settings.autocompensates) this.recenter(true);
  };
}
