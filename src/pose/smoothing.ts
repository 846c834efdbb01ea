import type { Easing } from '../shared/easing.js';

/** Critically damped, a spring, or an easing function of progress in 0…1. */
export type Curve = 'smooth' | 'spring' | Easing;

interface Oscillator {
  /** How many time constants it takes to come within 1% of the goal. */
  readonly timeConstants: number;
  /** In radians per time constant. */
  readonly frequency: number;
}

/** One change of goal, being eased in. */
interface Tween {
  readonly distance: number;
  progress: number;
}

const OSCILLATORS: Record<'smooth' | 'spring', Oscillator> = {
  // Critical damping. The time solves (1 + u)·e^−u = 0.01.
  smooth: { timeConstants: 6.64, frequency: 0 },
  // Half that damping. The time is that of its envelope.
  spring: { timeConstants: 4.75, frequency: Math.sqrt(3) },
};
/** Closer than this, the rest of the way is under a pixel for any likely travel. */
const SNAP_DISTANCE = 0.0005;

/** One number on its way to a goal. Motion is solved exactly, so it is the same at any refresh rate. */
export class Smoother {
  value = 0;
  /** Per time constant, not per ms: otherwise the speed of a quick drag would throw a slow release past its goal. */
  #velocity = 0;
  #tweenedGoal = 0;
  #tweens: Tween[] = [];

  /** Advances by `elapsedMs`. Returns false once it has arrived. */
  step(goal: number, elapsedMs: number, durationMs: number, curve: Curve): boolean {
    const hasArrived = this.value === goal && this.#velocity === 0 && this.#tweens.length === 0;
    if (hasArrived) return false;
    const isSmoothing = durationMs > 0 && this.#advance(goal, elapsedMs / durationMs, curve);
    if (!isSmoothing) this.#arrive(goal);
    return isSmoothing;
  }

  #advance(goal: number, progress: number, curve: Curve): boolean {
    if (typeof curve === 'function') return this.#ease(goal, progress, curve);
    return this.#damp(goal, progress, OSCILLATORS[curve]);
  }

  #arrive(goal: number): void {
    this.value = goal;
    this.#velocity = 0;
    this.#dropTweens();
  }

  #dropTweens(): void {
    if (this.#tweens.length > 0) this.#tweens = [];
  }

  #damp(goal: number, progress: number, { timeConstants, frequency }: Oscillator): boolean {
    const time = progress * timeConstants;
    const cosine = Math.cos(frequency * time);
    // As the frequency goes to 0, sin(ft) / f goes to t.
    const sine = frequency === 0 ? time : Math.sin(frequency * time) / frequency;
    const envelope = Math.exp(-time);
    const error = this.value - goal;
    const slope = this.#velocity + error;
    const remaining = envelope * (error * cosine + slope * sine);
    this.#velocity = envelope * (slope * cosine - error * frequency ** 2 * sine) - remaining;
    this.value = goal + remaining;
    this.#dropTweens();
    return Math.abs(remaining) + Math.abs(this.#velocity) > SNAP_DISTANCE;
  }

  /** Each change of goal adds a tween. Restarting a single one would stall while the pointer kept moving. */
  #ease(goal: number, progress: number, ease: Easing): boolean {
    const previousGoal = this.#tweens.length > 0 ? this.#tweenedGoal : this.value;
    if (goal !== previousGoal) this.#tweens.push({ distance: goal - previousGoal, progress: 0 });
    for (const tween of this.#tweens) tween.progress += progress;
    this.#tweens = this.#tweens.filter((tween) => tween.progress < 1);

    this.value = goal;
    for (const tween of this.#tweens) this.value -= tween.distance * (1 - ease(tween.progress));
    this.#tweenedGoal = goal;
    this.#velocity = 0;
    return this.#tweens.length > 0;
  }
}
