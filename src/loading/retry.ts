/** The delay before each attempt. Further attempts are made only on request, after the last delay. */
const WAITS_MS = [0, 250, 1000, 4000, 15000];
/** After this long without an attempt, the count starts again. */
const RESET_AFTER_MS = 60000;

/** Retries an action with increasing delays. */
export class Retry {
  readonly #action: () => void;
  #tries = 0;
  #lastTryMs = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(action: () => void) {
    this.#action = action;
  }

  /** It has failed so often that it should be tried again only when it is needed. */
  get isExhausted(): boolean {
    return this.#tries >= WAITS_MS.length;
  }

  schedule(): void {
    if (this.#timer !== undefined) return;
    if (performance.now() - this.#lastTryMs > RESET_AFTER_MS) this.#tries = 0;
    const waitMs = WAITS_MS[Math.min(this.#tries, WAITS_MS.length - 1)];
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#tries++;
      this.#lastTryMs = performance.now();
      this.#action();
    }, waitMs);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
