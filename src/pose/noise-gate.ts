import { RADIANS_PER_DEGREE } from '../shared/math.js';
import { radiansBetween, type Attitude } from './attitude.js';

/** Wider than the jitter of a phone lying still, narrower than a deliberate move. */
const DEAD_BAND_RADIANS = 0.8 * RADIANS_PER_DEGREE;
/** The gate stays open this long after a move, so that slow turns glide and do not step. */
const HOLD_MS = 400;

/** Tells movement from sensor noise, so that a still device costs no frames. */
export class NoiseGate {
  /** The attitude after the last real move. */
  #anchor: Attitude | undefined;
  #openUntilMs = -Infinity;

  passes(attitude: Attitude, timeMs: number): boolean {
    if (this.#anchor) {
      const isStill = radiansBetween(this.#anchor, attitude) < DEAD_BAND_RADIANS;
      if (isStill) return timeMs < this.#openUntilMs;
      this.#openUntilMs = timeMs + HOLD_MS;
    }
    this.#anchor = attitude;
    return true;
  }
}
