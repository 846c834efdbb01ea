import { listen, type Unsubscribe } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';

/** What can take the focus from an element without moving it out of sight. */
const CHANGES = { subtree: true, childList: true, attributeFilter: ['disabled', 'inert', 'hidden'] };

/** Calls `onLoss` when the focus leaves `host` with no `focusout`: its holder was removed, hidden or disabled. */
export function watchFocusLoss(host: HTMLElement, onLoss: () => void): Unsubscribe {
  const view = windowOf(host);
  let holder: Element | null = null;
  // This observer always reports once, at the end of a frame. By then the browser has settled who has the focus.
  const sight = new view.IntersectionObserver(() => {
    if (host.matches(':focus-within')) return;
    follow(null);
    onLoss();
  });
  const mutations = new MutationObserver(() => follow(holder));

  function follow(element: Element | null): void {
    holder = element;
    sight.disconnect();
    mutations.disconnect();
    if (!holder) return;
    sight.observe(holder);
    mutations.observe(host, CHANGES);
  }

  follow(host.matches(':focus-within') ? (host.querySelector(':focus') ?? host) : null);
  const stopFocusIn = listen(host, 'focusin', (event) => follow(event.composedPath()[0] as Element));
  const stopFocusOut = listen(host, 'focusout', () => follow(null));
  return () => {
    stopFocusIn();
    stopFocusOut();
    follow(null);
  };
}
