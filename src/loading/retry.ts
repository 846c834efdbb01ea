/** The wait before each try. After the last, a try must be asked for, and comes no sooner than the last wait. */
const WAITS_MS = [0, 250, 1000, 4000, 15000];
/** Trouble after this long a calm is new trouble. */
const CALM_MS = 60000;

/** Spaces out tries at something that keeps failing. */
export class Retry {
  readonly #action: () => void;
  #tries = 0;
  #lastTryMs = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(action: () => void) {
    this.#action = action;
  }

  /** It has failed so often that it should be tried again only when it is needed. */
  get isWornOut(): boolean {
    return this.#tries >= WAITS_MS.length;
  }

  schedule(): void {
    if (this.#timer !== undefined) return;
    if (performance.now() - this.#lastTryMs > CALM_MS) this.#tries = 0;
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
