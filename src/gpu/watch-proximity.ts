import type { Unsubscribe } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';

/** Reports whether an element is within a percentage of the viewport's size of it: at the start, and on each change. */
export function watchProximity(element: Element, percent: number, onChange: (isNear: boolean) => void): Unsubscribe {
  // `scrollMargin` does the like inside scrolling boxes. Chromium applies it to the widened viewport too, so it is smaller.
  const margins = { rootMargin: `${percent}%`, scrollMargin: `${percent / 2}%` };
  const { IntersectionObserver } = windowOf(element);
  let isWatching = true;
  const observer = new IntersectionObserver((entries) => {
    // Entries that were queued before `disconnect()` may still arrive.
    if (isWatching) onChange(entries[entries.length - 1]!.isIntersecting);
  }, margins);
  observer.observe(element);
  return () => {
    isWatching = false;
    observer.disconnect();
  };
}
