import { pointOnPath, type AutoPath } from '../pose/auto-paths.js';
import { Smoother } from '../pose/smoothing.js';
import type { InputReading, PlayableSource } from './source.js';

export interface AutoSettings {
  readonly autoPath: AutoPath;
  readonly autoPeriod: number;
  readonly autoAmplitude: number;
}

const YIELD_MS = 300;
const RESUME_MS = 1200;
const STEPS_PER_PERIOD = 64;
/** A drift does not repeat, so it is played in segments. It is slow enough for fewer steps. */
const DRIFT = { periods: 12, steps: 288 };

/** Moves the stack by itself, and fades out for as long as `mustYield` says that someone else is moving it. */
export function autoInput(host: Element, settings: AutoSettings, mustYield: () => boolean): PlayableSource {
  const weight = new Smoother();
  weight.value = 1;
  let periods = 0;
  let wake: () => void;
  /** While the browser plays the path: how many periods it has got through. */
  let playedPeriods: (() => number) | undefined;

  function readingAfter(periods: number): InputReading {
    const amplitude = weight.value * settings.autoAmplitude;
    const [x, y] = pointOnPath(settings.autoPath, periods);
    return { x: x * amplitude, y: y * amplitude };
  }

  return {
    isSmooth: true,
    connect(wakeStack): void {
      wake = wakeStack;
    },
    read(elapsedMs) {
      if (playedPeriods) {
        periods = playedPeriods();
        return readingAfter(periods);
      }
      const yields = mustYield();
      weight.step(yields ? 0 : 1, elapsedMs, yields ? YIELD_MS : RESUME_MS, 'smooth');
      if (weight.value === 0 || settings.autoAmplitude === 0) return null;
      wake();
      periods += elapsedMs / settings.autoPeriod;
      return readingAfter(periods);
    },
    startPlayback() {
      const { autoPath, autoPeriod, autoAmplitude } = settings;
      if (weight.value !== 1 || autoAmplitude === 0 || mustYield()) return undefined;
      const nowMs = (): number => Number(host.ownerDocument.timeline.currentTime);
      const originMs = nowMs() - periods * autoPeriod;
      playedPeriods = () => (nowMs() - originMs) / autoPeriod;

      const repeats = autoPath !== 'drift';
      const [first, count] = repeats ? [0, 1] : [periods, DRIFT.periods];
      // The next segment is asked for a period before this one ends.
      const timer = repeats ? undefined : setTimeout(wake, (count - 1) * autoPeriod);
      return {
        readingAt: (progress) => readingAfter(first + progress * count),
        steps: repeats ? STEPS_PER_PERIOD : DRIFT.steps,
        timing: { duration: count * autoPeriod, iterations: repeats ? Infinity : 1 },
        startTime: originMs + first * autoPeriod,
        release(): void {
          clearTimeout(timer);
          playedPeriods = undefined;
        },
      };
    },
  };
}
