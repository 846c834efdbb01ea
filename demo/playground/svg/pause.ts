// An SVG needs the DOM, which a worker lacks. So the work is done on the page, in short stretches.
import { nextTask } from '../../../src/internal/images.js';

/** Await it often. It lets the page respond whenever the work has gone on for long enough, and throws on Cancel. */
export type Pause = () => Promise<void>;

const STRETCH_MS = 16;

export function newPause(signal: AbortSignal | undefined): Pause {
  let startMs = performance.now();
  return async () => {
    if (performance.now() - startMs < STRETCH_MS) return;
    await nextTask();
    signal?.throwIfAborted();
    startMs = performance.now();
  };
}
