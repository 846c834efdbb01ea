import { listen } from '../../shared/listen.js';
import { SAME_PLACE_PX } from './stops.js';
import type { Track } from './track.js';

/** Arrow keys, Home and End; and a slide that takes the focus comes into view. */
export function enableKeyboard(host: HTMLElement, track: Track, step: (by: number) => void): void {
  const { scroller } = track;

  listen<KeyboardEvent>(
    host,
    'keydown',
    (event) => {
      const origin = event.composedPath()[0] as Element;
      const { sign, lastIndex, index } = track;
      const arrows = track.isVertical ? { ArrowUp: -1, ArrowDown: 1 } : { ArrowLeft: -sign, ArrowRight: sign };
      const steps: Record<string, number | undefined> = { Home: -index, End: lastIndex - index, ...arrows };
      const by = steps[event.key];
      // Fields and widgets in a slide keep their own keys.
      const isOurs = origin === scroller || origin.matches(':is(a,button):not([role])');
      if (by === undefined || !isOurs || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey)
        return;
      event.preventDefault();
      // Focus would otherwise be left on a slide that has gone out of sight.
      if (origin.getRootNode() !== host.shadowRoot) scroller.focus({ preventScroll: true });
      step(by);
    },
    {},
  );

  listen(scroller, 'focusin', (event) => {
    const path = event.composedPath();
    const { slides, edgesPx, stopsPx, viewPx } = track;
    const index = slides.findIndex((slide) => path.includes(slide));
    if (index < 0) return;
    const [startPx, endPx] = edgesPx.slice(index).map((edgePx) => edgePx - stopsPx[track.index]!) as [number, number];
    const shownPx = Math.min(endPx, viewPx) - Math.max(startPx, 0);
    // A slide that is partly in view stays put under a click.
    const neededPx = (path[0] as Element).matches(':focus-visible') ? endPx - startPx - SAME_PLACE_PX : SAME_PLACE_PX;
    if (shownPx > neededPx) return;
    track.goTo(index);
    track.settle(false);
  });
}
