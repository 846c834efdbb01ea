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
    const isSkipped = maxFps > 0 && untilDueMs > SLACK_MS;
    // Lateness is carried over, so that the average holds, but never more than a frame of it.
    this.#untilDueMs = isSkipped ? untilDueMs : Math.max(untilDueMs, -elapsedMs) + (maxFps && 1000 / maxFps);
    this.#skippedMs = isSkipped ? stepMs : 0;
    return isSkipped ? undefined : stepMs;
  }
}
