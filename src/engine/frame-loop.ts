import { pageWide } from '../shared/page-wide.js';
import { reportThrown } from '../shared/warn.js';

/** Work for one frame. Every job reads, then every job updates, then every job writes, so layout never thrashes. */
export interface FrameJob {
  read?(elapsedMs: number): void;
  update?(elapsedMs: number): void;
  write?(elapsedMs: number): void;
}

export interface FrameClock {
  requestAnimationFrame(callback: (timeMs: number) => void): number;
  cancelAnimationFrame(handle: number): void;
}

const PHASES = ['read', 'update', 'write'] as const;
/** After a stall, motion carries on from where it was and does not leap. */
const LONGEST_STEP_MS = 100;
/** The first frame after a sleep has no earlier one to be measured from. */
const FIRST_STEP_MS = 1000 / 60;

export class FrameLoop {
  readonly #clock: FrameClock;
  #waiting = new Set<FrameJob>();
  #running = new Set<FrameJob>();
  #handle = 0;
  #lastTimeMs: number | undefined;

  constructor(clock: FrameClock) {
    this.#clock = clock;
  }

  /** Runs `job` once, in the next frame. A job that has more to do asks again. */
  request(job: FrameJob): void {
    this.#waiting.add(job);
    this.#handle ||= this.#clock.requestAnimationFrame(this.#tick);
  }

  cancel(job: FrameJob): void {
    this.#running.delete(job);
    const wasWaiting = this.#waiting.delete(job);
    if (wasWaiting && this.#waiting.size === 0) {
      this.#clock.cancelAnimationFrame(this.#handle);
      this.#handle = 0;
      this.#lastTimeMs = undefined;
    }
  }

  readonly #tick = (timeMs: number): void => {
    const elapsedMs =
      this.#lastTimeMs === undefined ? FIRST_STEP_MS : Math.min(timeMs - this.#lastTimeMs, LONGEST_STEP_MS);
    const jobs = this.#waiting;
    this.#waiting = this.#running;
    this.#running = jobs;
    this.#handle = 0;
    for (const phase of PHASES) {
      for (const job of jobs) {
        try {
          job[phase]?.(elapsedMs);
        } catch (error) {
          reportThrown(error);
        }
      }
    }
    jobs.clear();
    const continues = this.#handle !== 0;
    this.#lastTimeMs = continues ? timeMs : undefined;
  };
}

/** Pass an element's own window: a pop-up gets frames while the page that opened it is hidden and gets none. */
export const frameLoop = pageWide('frame-loop@1', (page) => new FrameLoop(page));
