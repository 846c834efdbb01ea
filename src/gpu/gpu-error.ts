import { BundleError } from '../formats/problems.js';

/** The browser can draw, but this time it did not. Unlike a fault in a file this may pass, so the load is tried again. */
export class GpuError extends BundleError {
  constructor(cause: string, file = 'WebGL2') {
    super('unsupported', file, cause);
  }
}

export function lostContextError(): GpuError {
  return new GpuError('the context was lost, so nothing can be drawn');
}
