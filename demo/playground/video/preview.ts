// Plays what the video will show, in the dialog.
import { fitted } from '../images/canvas.js';
import type { Photo } from '../photos/photo-of-layer.js';
import { openFrames } from './frames.js';
import { videoSizeFor, type VideoOptions } from './options.js';

const LONGEST_SIDE_PX = 640;

/** Plays until `signal` aborts. Under reduced motion, it shows the first frame. */
export async function playPreview(
  photo: Photo,
  canvas: HTMLCanvasElement,
  options: VideoOptions,
  signal: AbortSignal,
): Promise<void> {
  Object.assign(canvas, fitted(videoSizeFor(photo.size, options.shape), LONGEST_SIDE_PX));
  const frames = await openFrames(photo, canvas, signal);
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
  try {
    while (!signal.aborted) {
      frames.draw(options, isStill ? 0 : performance.now() / 1000);
      if (isStill) break;
      await new Promise(requestAnimationFrame);
    }
  } finally {
    frames.free();
  }
}
