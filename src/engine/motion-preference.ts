import { listen, unsubscribeAll } from '../shared/listen.js';
import { pageWide } from '../shared/page-wide.js';
import { Topic } from '../shared/topic.js';

class MotionPreference {
  readonly #reduced = matchMedia('(prefers-reduced-motion: reduce)');
  #choice: boolean | undefined;

  /** Fires when the reduced-motion setting or the visitor's switch changes, and when the tab is hidden or shown. */
  readonly changes: Topic = new Topic(() =>
    unsubscribeAll(
      listen(this.#reduced, 'change', this.changes.notify),
      listen(document, 'visibilitychange', this.changes.notify),
    ),
  );

  allows(ignoresReducedMotion = false): boolean {
    return this.#choice ?? (ignoresReducedMotion || !this.#reduced.matches);
  }

  /** The visitor's own switch, which outranks both their system setting and the author. */
  choose(wantsMotion: boolean | undefined): void {
    this.#choice = wantsMotion;
    this.changes.notify();
  }
}

export const motionPreference = pageWide('motion-preference@1', () => new MotionPreference());
