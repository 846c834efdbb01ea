import { listen } from '../../shared/listen.js';
import { originOf } from './origin.js';
import type { Pager } from './pager.js';
import { SAME_PLACE_PX } from './stops.js';

/** Brings a slide that takes the focus into view. */
export function followFocus(pager: Pager): void {
  listen(pager.scroller, 'focusin', (event) => {
    const path = event.composedPath();
    const { slides, edgesPx, stopsPx, viewPx } = pager.layout;
    const index = slides.findIndex((slide) => path.includes(slide));
    if (index < 0) return;
    const viewStartPx = stopsPx[pager.index]!;
    const startPx = edgesPx[index]! - viewStartPx;
    const endPx = edgesPx[index + 1]! - viewStartPx;
    const shownPx = Math.min(endPx, viewPx) - Math.max(startPx, 0);
    // A slide that is partly in view stays put under a click.
    const isByKeyboard = originOf(event).matches(':focus-visible');
    const neededPx = isByKeyboard ? endPx - startPx - SAME_PLACE_PX : SAME_PLACE_PX;
    if (shownPx > neededPx) return;
    pager.goTo(index);
    pager.settle('instant');
  });
}
