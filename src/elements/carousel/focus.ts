import { listen } from '../../shared/listen.js';
import { visibilityOf } from './geometry.js';
import { isByKeyboard, isInOverlay, slideIndexOf } from './event-path.js';
import type { Pager } from './pager.js';

/** Brings a slide that takes the focus into view. */
export function followFocus(pager: Pager): void {
  const { element } = pager.track;
  listen(element, 'focusin', (event) => {
    pager.measure();
    const index = slideIndexOf(event, pager.layout);
    if (index === undefined || isInOverlay(event, element)) return;
    const visibility = visibilityOf(pager.layout, index, pager.snapPointPx);
    // A slide that is partly in view stays put under a click.
    const isShown = visibility === 'whole' || (visibility === 'part' && !isByKeyboard(event));
    if (isShown) return;
    pager.goTo(index);
    pager.scrollToCurrent('instant');
  });
}
