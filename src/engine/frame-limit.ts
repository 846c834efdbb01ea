/** Frame times jitter; without slack, 30 fps on a 60 Hz screen would often wait a third frame. */
const SLACK_MS = 2;

/** Thins frames out to a `max-fps`, without losing the time of those it skips. */
export class FrameLimit {
  #skippedMs = 0;
  #untilDueMs: number | undefined;

  /** The time to advance by in this frame, or undefined if it is to be skipped. A `maxFps` of 0 skips none. */
  step(elapsedMs: number, maxFps: number): number | undefined {
    const stepMs = this.#skippedMs + elapsedMs;
    const untilDueMs = (this.#untilDueMs ?? elapsedMs) - elapsedMs;
    const isEarly = maxFps > 0 && untilDueMs > SLACK_MS;
    if (isEarly) {
      this.#untilDueMs = untilDueMs;
      this.#skippedMs = stepMs;
      return undefined;
    }
    const intervalMs = maxFps > 0 ? 1000 / maxFps : 0;
    // Lateness is carried over, so that the average holds, but never more than a frame of it.
    const latenessMs = Math.min(-untilDueMs, elapsedMs);
    this.#untilDueMs = intervalMs - latenessMs;
    this.#skippedMs = 0;
    return stepMs;
  }
}
