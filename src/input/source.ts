import type { Pose } from '../pose/signals.js';

/** Signals in −1…1. `x` and `y` reach both kinds of layer; `pointerX`, `tiltX` and the rest go where those go. */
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
