import { listen } from '../../shared/listen.js';
import { originOf } from './origin.js';
import type { Pager } from './pager.js';

/** Fields and widgets in a slide keep their own keys. These have no use for ours. */
const PLAIN_CONTROLS = ':is(a, button):not([role])';

/** How many slides a key moves by, if it is one of ours. */
function stepsFor(key: string, { layout, index, lastIndex }: Pager): number | undefined {
  const arrows = layout.isVertical
    ? { ArrowUp: -1, ArrowDown: 1 }
    : { ArrowLeft: -layout.sign, ArrowRight: layout.sign };
  const steps: Record<string, number | undefined> = { Home: -index, End: lastIndex - index, ...arrows };
  return steps[key];
}

/** Pages by the arrow keys, Home and End. */
export function enableKeyboard(host: HTMLElement, pager: Pager, step: (by: number) => void): void {
  function onKeyDown(event: KeyboardEvent): void {
    const origin = originOf(event);
    const steps = stepsFor(event.key, pager);
    const isForCarousel = origin === pager.scroller || origin.matches(PLAIN_CONTROLS);
    const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
    if (steps === undefined || !isForCarousel || isShortcut || event.defaultPrevented) return;
    event.preventDefault();
    // Focus would otherwise be left on a slide that has gone out of sight.
    const isInSlide = origin.getRootNode() !== host.shadowRoot;
    if (isInSlide) pager.scroller.focus({ preventScroll: true });
    step(steps);
  }

  listen(host, 'keydown', onKeyDown, { passive: false });
}
