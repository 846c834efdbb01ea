import { pointOnPath, type AutoPath } from '../pose/auto-paths.js';
import { Smoother } from '../pose/smoothing.js';
import type { InputSource } from './source.js';

export interface AutoSettings {
  readonly autoPath: AutoPath;
  readonly autoPeriod: number;
  readonly autoAmplitude: number;
}

const YIELD_MS = 300;
const RESUME_MS = 1200;

/** Moves the stack by itself, and fades out for as long as `mustYield` says that someone else is moving it. */
export function autoInput(settings: AutoSettings, mustYield: () => boolean): InputSource {
  const weight = new Smoother();
  let periods = 0;
  let wake: () => void;
  weight.value = 1;

  return {
    isSmooth: true,
    connect(wakeStack): void {
      wake = wakeStack;
    },
    read(elapsedMs) {
      const yields = mustYield();
      weight.step(yields ? 0 : 1, elapsedMs, yields ? YIELD_MS : RESUME_MS, 'smooth');
      const amplitude = weight.value * settings.autoAmplitude;
      if (amplitude === 0) return null;
      wake();
      periods += elapsedMs / settings.autoPeriod;
      const [x, y] = pointOnPath(settings.autoPath, periods);
      return { x: x * amplitude, y: y * amplitude };
    },
  };
}
