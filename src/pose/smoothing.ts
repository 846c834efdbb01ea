/** Critically damped, a spring, or an easing function of progress in 0…1. */
export type Curve = 'smooth' | 'spring' | ((progress: number) => number);

/** Solves (1 + u)·e^−u = 0.01: critical damping comes within 1% at time u / ω. */
const SMOOTH_DECAY = 6.64;
/** The same for the envelope of a spring with half that damping. */
const SPRING_DECAY = 4.75;
/** Closer than this, the rest of the way is under a pixel for any likely travel. */
const SNAP_DISTANCE = 0.0005;

/** One number on its way to a goal. Motion is solved exactly, so it is the same at any refresh rate. */
export class Smoother {
  value = 0;
  /** Per time constant, not per ms: else the speed of a quick drag would fling a slow release past its goal. */
  #velocity = 0;
  #goal = 0;
  #tweens: { distance: number; progress: number }[] = [];

  /** Advances by `elapsedMs`. Returns false once it has arrived. */
  step(goal: number, elapsedMs: number, durationMs: number, curve: Curve): boolean {
    const progress = elapsedMs / durationMs;
    const isUnderWay =
      progress < Infinity &&
      (typeof curve === 'function' ? this.#ease(goal, progress, curve) : this.#damp(goal, progress, curve));
    if (!isUnderWay) {
      this.value = goal;
      this.#velocity = this.#tweens.length = 0;
    }
    return isUnderWay;
  }

  #damp(goal: number, progress: number, curve: 'smooth' | 'spring'): boolean {
    const time = progress * (curve === 'spring' ? SPRING_DECAY : SMOOTH_DECAY);
    const frequency = curve === 'spring' ? Math.sqrt(3) : 0;
    const cosine = Math.cos(frequency * time);
    const sine = frequency ? Math.sin(frequency * time) / frequency : time;
    const envelope = Math.exp(-time);
    const error = this.value - goal;
    const slope = this.#velocity + error;
    const remaining = envelope * (error * cosine + slope * sine);
    this.#velocity = envelope * (slope * cosine - error * frequency ** 2 * sine) - remaining;
    this.value = goal + remaining;
    this.#tweens.length = 0;
    return Math.abs(remaining) + Math.abs(this.#velocity) > SNAP_DISTANCE;
  }

  /** Each change of goal adds a tween. Restarting a single one would stall while the pointer kept moving. */
  #ease(goal: number, progress: number, ease: (progress: number) => number): boolean {
    const distance = goal - (this.#tweens.length > 0 ? this.#goal : this.value);
    if (distance) this.#tweens.push({ distance, progress: 0 });
    this.#tweens = this.#tweens.filter((tween) => (tween.progress += progress) < 1);
    this.value = this.#tweens.reduce((value, tween) => value - tween.distance * (1 - ease(tween.progress)), goal);
    this.#goal = goal;
    this.#velocity = 0;
    return this.#tweens.length > 0;
  }
}
