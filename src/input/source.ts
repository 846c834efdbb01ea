import type { Pose } from '../pose/signals.js';

/** Signals in −1…1. `x` and `y` reach both kinds of layer; `pointerX`, `tiltX` and the rest act as those inputs do. */
export type InputReading = Partial<Pose>;

/** Anything that moves a stack. The built-in inputs are written against this too. */
export interface InputSource {
  /**
   * Starts listening, and may return a function that stops. Runs each time the stack comes into view.
   * Call `wake` to be read in the next frame. A source with no `connect` is read in every frame.
   */
  connect?(wake: () => void): (() => void) | void;
  /** The present reading, or null for none. Runs before the frame's writes, so it may measure the page. */
  read(elapsedMs: number): InputReading | null | undefined;
  /** True if the readings are smooth already, and should skip the stack's smoothing. */
  readonly isSmooth?: boolean;
}

/** What a source will read from now on, as a function of time or scroll position, for a Web Animation to play. */
export interface Playback {
  /** The reading at a point of the animation, from 0 to 1. */
  readingAt(progress: number): InputReading;
  /** How many linear segments approximate it closely enough. */
  readonly steps: number;
  readonly timing: KeyframeAnimationOptions;
  readonly startTime?: number;
  /** Makes the source ask for frames again. */
  release(): void;
}

/** A built-in source whose readings may be a pure function of time or of scroll. */
export interface PlayableSource extends InputSource {
  /** Stops asking for frames, if it can be played now. It still wakes the stack when the playback goes out of date. */
  startPlayback?(): Playback | undefined;
}
