import type { Phase } from '../pose/declarations.js';
import type { Mix } from '../pose/mixing.js';

/** Poses sampled along time or scroll, for the browser to play as a Web Animation. */
export interface PoseAnimation {
  /** Evenly spaced from the animation's start to its end. */
  readonly mixes: readonly Readonly<Mix>[];
  readonly timing: KeyframeAnimationOptions;
  readonly startTime?: number;
}

/** What there is to draw. */
export interface PoseFrame {
  readonly mix: Readonly<Mix>;
  readonly phase: Phase;
  /** While there is one, no frames come and `mix` is not updated. */
  readonly animation?: PoseAnimation;
}
