import { frameLoop, type FrameJob } from '../engine/frame-loop.js';
import { clamp } from '../shared/math.js';

const SLOW_FRAME_MS = 25;
/** A slow frame is attributed to drawing if drawing takes this fraction of it. */
const DRAWING_BOUND_FRACTION = 0.4;
/** Timing means waiting for the GPU, so it is done only once in this many slow frames. */
const SLOW_FRAMES_PER_TIMING = 8;
/** Two timings in a row must agree, since any one can be held up by something else. */
const TIMINGS_TO_CONFIRM = 2;
const MIN_SCALE = 0.5;
/** A run of slow frames costs a step in a few frames; it takes about a second of quick ones to win it back. */
const LOSS_PER_SLOW_FRAME = 0.03;
const GAIN_PER_QUICK_FRAME = 0.002;
/** Coarse steps, because each change of size reallocates the canvas. */
const STEPS = 8;

/**
 * Lowers the resolution of moving pictures while drawing them slows the page. Frames are also slow in a phone's low
 * power mode, or on a busy page, where a blurred picture would gain nothing.
 */
export class AdaptiveResolution {
  #scale = 1;
  #slowFrames = 0;
  #drawingBoundTimings = 0;
  /** What drawing has taken in this frame. Undefined if the frame is not being timed. */
  #drawingMs: number | undefined;

  /** The fraction of full resolution at which to draw. */
  get scale(): number {
    return Math.ceil(this.#scale * STEPS) / STEPS;
  }

  get isTiming(): boolean {
    return this.#drawingMs !== undefined;
  }

  addDrawing(durationMs: number): void {
    if (this.#drawingMs !== undefined) this.#drawingMs += durationMs;
  }

  /** Takes the length of a frame in which pictures moved. */
  endFrame(elapsedMs: number): void {
    if (this.#drawingMs !== undefined) {
      const isDrawingBound = this.#drawingMs > DRAWING_BOUND_FRACTION * Math.max(elapsedMs, SLOW_FRAME_MS);
      this.#drawingBoundTimings = isDrawingBound ? this.#drawingBoundTimings + 1 : 0;
    }
    const isSlow = elapsedMs > SLOW_FRAME_MS;
    if (isSlow) this.#slowFrames++;
    const isTimingDue = isSlow && this.#slowFrames % SLOW_FRAMES_PER_TIMING === 2;
    const needsSecondTiming = this.#drawingBoundTimings > 0 && this.#drawingBoundTimings < TIMINGS_TO_CONFIRM;
    this.#drawingMs = isTimingDue || needsSecondTiming ? 0 : undefined;

    const isTooCostly = isSlow && this.#drawingBoundTimings >= TIMINGS_TO_CONFIRM;
    this.#scale = clamp(this.#scale + (isTooCostly ? -LOSS_PER_SLOW_FRAME : GAIN_PER_QUICK_FRAME), MIN_SCALE, 1);
  }
}

// Shared, because a slow frame is the whole page's, and remembered from one movement to the next.
const resolution = new AdaptiveResolution();
const frameMeter: FrameJob = { read: (elapsedMs) => resolution.endFrame(elapsedMs) };

/** The page's shared resolution, for a picture that moves in this frame, which it then measures. */
export function resolutionInMotion(ownWindow: Window & typeof globalThis): AdaptiveResolution {
  frameLoop(ownWindow).request(frameMeter);
  return resolution;
}
