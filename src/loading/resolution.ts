import { frameLoop, type FrameJob } from '../engine/frame-loop.js';
import { clamp } from '../shared/math.js';

const SLOW_FRAME_MS = 25;
const LOWEST_SCALE = 0.5;
/** A run of slow frames costs a step in a few frames; it takes about a second of quick ones to win it back. */
const LOSS_PER_SLOW_FRAME = 0.03;
const GAIN_PER_QUICK_FRAME = 0.002;
/** Coarse steps, because each change of size reallocates the canvas. */
const STEPS = 8;

// Shared, because a slow frame is the whole page's, and remembered from one movement to the next.
let scale = 1;

const meter: FrameJob = {
  read(elapsedMs) {
    const change = elapsedMs > SLOW_FRAME_MS ? -LOSS_PER_SLOW_FRAME : GAIN_PER_QUICK_FRAME;
    scale = clamp(scale + change, LOWEST_SCALE, 1);
  },
};

/** The share of full resolution at which to draw a moving picture in this frame, which it then times. */
export function scaleInMotion(): number {
  frameLoop().request(meter);
  return Math.ceil(scale * STEPS) / STEPS;
}
