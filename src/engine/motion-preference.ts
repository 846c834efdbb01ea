import { listen, unsubscribeAll } from '../shared/listen.js';
import { pageWide } from '../shared/page-wide.js';
import { Topic } from '../shared/topic.js';
import { storedChoice } from './stored-choice.js';

class MotionPreference {
  readonly #reduced = matchMedia('(prefers-reduced-motion: reduce)');
  #stored = storedChoice();
  #choice = this.#stored;

  /** Fires when the reduced-motion setting or the visitor's switch changes, and when the tab is hidden or shown. */
  readonly changes: Topic = new Topic(() => {
    // The switch may have changed while nothing listened. The first subscriber hears of it once it is ready.
    queueMicrotask(this.#followStorage);
    return unsubscribeAll(
      listen(this.#reduced, 'change', this.changes.notify),
      listen(document, 'visibilitychange', this.changes.notify),
      // A page in the back/forward cache gets no storage events.
      listen(window, 'storage pageshow', this.#followStorage),
    );
  });

  allows(ignoresReducedMotion = false): boolean {
    return this.#choice ?? (ignoresReducedMotion || !this.#reduced.matches);
  }

  /** The visitor's own switch, which outranks both their system setting and the author. */
  choose(wantsMotion: boolean | undefined): void {
    this.#stored = storedChoice();
    this.#choice = wantsMotion;
    this.changes.notify();
  }

  /** Only a change counts, so that a choice which could not be stored lasts for this page. */
  readonly #followStorage = (): void => {
    const stored = storedChoice();
    if (stored !== this.#stored) this.choose(stored);
  };
}

export const motionPreference = pageWide('motion-preference@1', () => new MotionPreference());
