import { leaning, radiansBetween, tiltBetween, type Attitude } from '../pose/attitude.js';
import { stopAll, type Stop } from '../shared/listen.js';
import { clamp, RADIANS_PER_DEGREE } from '../shared/math.js';
import { sensorHub } from './sensor-hub.js';
import { screenAngle } from './sensor-readings.js';
import type { InputReading, InputSource } from './source.js';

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

const NAMED_ANGLES = { flat: [0, 0], upright: [60 * RADIANS_PER_DEGREE, 0] };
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
  #steadyAt: Attitude | undefined;
  #steadyTimer: number | undefined;
  /** The tilt that re-centring has yet to fade out, and how far along that is. */
  #residue: number[] = [];
  #fade = 1;

  constructor(settings: TiltSettings, onCompensate: () => void) {
    this.#settings = settings;
    this.#onCompensate = onCompensate;
  }

  connect(wake: () => void): Stop {
    this.#wake = wake;
    this.#neutral = undefined;
    this.#fade = 1;
    this.#onTilt();
    return stopAll(sensorHub().tilts.subscribe(this.#onTilt), () => {
      this.#wake = undefined;
      this.#restartTimer();
    });
  }

  read(elapsedMs: number): InputReading | null {
    if (!this.#neutral) return null;
    if (this.#fade < 1) {
      this.#fade = Math.min(this.#fade + elapsedMs / this.#settings.normalizationDuration || 1, 1);
      this.#wake?.();
    }
    const [tiltX, tiltY, tiltZ] = this.#levels();
    return { tiltX, tiltY, tiltZ };
  }

  /** Makes the present attitude neutral: at once, or by fading out the tilt that it had. */
  recenter(fades?: boolean): void {
    const { attitude } = sensorHub().readings;
    if (!attitude || !this.#wake) return;
    this.#residue = this.#levels();
    this.#fade = fades ? 0 : 1;
    this.#neutral = attitude;
    this.#restartTimer();
    this.#wake();
    this.#onCompensate();
  }

  #levels(): number[] {
    const { attitude } = sensorHub().readings;
    const { tiltRange, scalar } = this.#settings;
    if (!attitude || !this.#neutral) return [];
    const remaining = (1 + Math.cos(Math.PI * this.#fade)) / 2;
    return tiltBetween(this.#neutral, attitude, this.#screenAngle).map((radians, axis) =>
      clamp((radians / tiltRange) * (scalar[axis] ?? 1) + remaining * (this.#residue[axis] ?? 0)),
    );
  }

  readonly #onTilt = (): void => {
    const { attitude } = sensorHub().readings;
    const { compensation, sensitivity } = this.#settings;
    if (!attitude) return;
    const angle = screenAngle();
    // Turning to landscape is a new grip, not a tilt of 90°.
    if (!this.#neutral || angle !== this.#screenAngle) {
      const angles = typeof compensation === 'string' ? NAMED_ANGLES[compensation as 'flat'] : compensation;
      this.#neutral = angles ? leaning(angles, angle, attitude) : attitude;
      this.#screenAngle = angle;
    }
    const steadyRadians = (1 - sensitivity) * WIDEST_STEADY_RADIANS;
    if (!this.#steadyAt || radiansBetween(this.#steadyAt, attitude) > steadyRadians) this.#restartTimer(attitude);
    this.#wake?.();
  };

  /** A timer, because a device held still sends no events and gets no frames. */
  #restartTimer(steadyAt?: Attitude): void {
    clearTimeout(this.#steadyTimer);
    this.#steadyAt = steadyAt;
    if (!steadyAt || !this.#settings.autocompensates) return;
    this.#steadyTimer = setTimeout(() => {
      const { attitude } = sensorHub().readings;
      this.#steadyAt = undefined;
      const isOffCentre = attitude && this.#neutral && radiansBetween(this.#neutral, attitude) > CENTRED_RADIANS;
      if (isOffCentre && this.#settings.autocompensates) this.recenter(true);
    }, this.#settings.normalizationDelay);
  }
}
