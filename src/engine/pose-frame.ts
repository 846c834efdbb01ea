import type { Phase } from '../pose/declarations.js';
import type { Mix } from '../pose/mixing.js';

/** The pose's future, for the browser to play as an animation. */
export interface PoseAnimation {
  /** Evenly spaced along it. */
  readonly mixes: readonly Readonly<Mix>[];
  readonly timing: KeyframeAnimationOptions;
  readonly startTime?: number;
}

/** What there is to draw. */
export interface PoseFrame {
  readonly mix: Readonly<Mix>;
  readonly phase: Phase;
  /** While there is one, no frames come and `mix` is not kept up. */
  readonly animation?: PoseAnimation;
}
