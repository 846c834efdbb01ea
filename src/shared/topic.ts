import type { Unsubscribe } from './listen.js';

/** Shares one subscription among many listeners: `start` runs for the first, and is undone after the last. */
export class Topic {
  readonly #listeners = new Set<() => void>();
  readonly #start: (() => Unsubscribe) | undefined;
  #unsubscribe: Unsubscribe | undefined;

  constructor(start?: () => Unsubscribe) {
    this.#start = start;
  }

  get hasListeners(): boolean {
    return this.#listeners.size > 0;
  }

  subscribe(listener: () => void): Unsubscribe {
    const isFirst = !this.hasListeners;
    this.#listeners.add(listener);
    if (isFirst) this.#unsubscribe = this.#start?.();
    return () => {
      const wasSubscribed = this.#listeners.delete(listener);
      if (wasSubscribed && !this.hasListeners) this.#unsubscribe?.();
    };
  }

  readonly notify = (): void => {
    // A copy, because a listener may subscribe afresh while it runs.
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener();
  };
}
