import { listen, type Unsubscribe } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';

/** What can take the focus from an element without moving it out of sight. */
const CHANGES = { subtree: true, childList: true, attributeFilter: ['disabled', 'inert', 'hidden'] };

/** Calls `onLoss` when the focus leaves `host` with no `focusout`: the focused element was removed, hidden or disabled. */
export function watchFocusLoss(host: HTMLElement, onLoss: () => void): Unsubscribe {
  const view = windowOf(host);
  let focused: Element | null = null;
  // This observer always reports once, at the end of a frame. By then the browser has settled who has the focus.
  const visibility = new view.IntersectionObserver(() => {
    if (host.matches(':focus-within')) return;
    follow(null);
    onLoss();
  });
  const mutations = new MutationObserver(() => follow(focused));

  function follow(element: Element | null): void {
    focused = element;
    visibility.disconnect();
    mutations.disconnect();
    if (!focused) return;
    visibility.observe(focused);
    mutations.observe(host, CHANGES);
  }

  follow(host.matches(':focus-within') ? (host.querySelector(':focus') ?? host) : null);
  const unsubscribeFocusIn = listen(host, 'focusin', (event) => follow(event.composedPath()[0] as Element));
  const unsubscribeFocusOut = listen(host, 'focusout', () => follow(null));
  return () => {
    unsubscribeFocusIn();
    unsubscribeFocusOut();
    follow(null);
  };
}
