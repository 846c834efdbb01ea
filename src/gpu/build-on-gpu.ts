import { stopIfAborted } from '../formats/abort.js';
import { sharedGpu, type Gpu } from './context.js';
import { GpuError, lostContextError } from './gpu-error.js';
import { Textures } from './textures.js';

/** Each build holds its images decoded at full size, which is 48 MB for an ordinary phone photo. */
const MAX_BUILDS_AT_ONCE = 2;

let buildsRunning = 0;
const waiting: (() => void)[] = [];

/**
 * Has `build` make what it needs on the page's Gpu, and frees it all if that fails. If the GPU is at fault it gets a
 * second try, on a new context if need be, before a GpuError is thrown. Without WebGL2 the result is undefined.
 *
 * Builds wait in a queue, so `build` should download nothing: a slow server would hold up the others.
 */
export async function buildOnGpu<Result>(
  signal: AbortSignal,
  build: (textures: Textures) => Promise<Result>,
): Promise<Result | undefined> {
  const tryOn = async (gpu: Gpu): Promise<Result> => {
    if (gpu.isLost) throw lostContextError();
    const textures = new Textures(gpu, signal);
    try {
      return await gpu.checked(() => build(textures));
    } catch (error) {
      textures.free();
      throw error;
    }
  };

  return inQueue(async () => {
    stopIfAborted(signal);
    const gpu = sharedGpu();
    if (!gpu) return undefined;
    try {
      return await tryOn(gpu);
    } catch (error) {
      const next = error instanceof GpuError && !signal.aborted && sharedGpu();
      if (!next) throw error;
      return tryOn(next);
    }
  });
}

async function inQueue<Result>(work: () => Promise<Result>): Promise<Result> {
  if (buildsRunning < MAX_BUILDS_AT_ONCE) buildsRunning++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const startNext = waiting.shift();
    if (startNext) startNext();
    else buildsRunning--;
  }
}
