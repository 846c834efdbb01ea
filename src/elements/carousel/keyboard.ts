import { listen } from '../../shared/listen.js';
import type { TrackLayout } from './layout.js';
import { isInOverlay, innermostTargetOf } from './event-path.js';
import type { Pager } from './pager.js';

/** Fields and widgets in a slide keep their own keys. These have no use for ours. */
const PLAIN_CONTROLS = ':is(a, button, xl-slide):not([role])';

export type Move = 'back' | 'forward' | 'first' | 'last';

/** What a key press asks of a carousel, unless it is meant for something else. */
export function moveFor(event: KeyboardEvent, { isVertical, sign }: TrackLayout): Move | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return undefined;
  const across = sign > 0 ? { back: 'ArrowLeft', forward: 'ArrowRight' } : { back: 'ArrowRight', forward: 'ArrowLeft' };
  const { back, forward } = isVertical ? { back: 'ArrowUp', forward: 'ArrowDown' } : across;
  const moves: Record<string, Move> = { [back]: 'back', [forward]: 'forward', Home: 'first', End: 'last' };
  return moves[event.key];
}

/** Pages by the arrow keys, Home and End. */
export function enableKeyboard(host: HTMLElement, pager: Pager): void {
  const scroller = pager.track.element;
  const actions: Record<Move, () => void> = {
    back: () => pager.turn(-1),
    forward: () => pager.turn(1),
    first: () => pager.goTo(0),
    last: () => pager.goTo(pager.layout.pages[pager.layout.pages.length - 1] ?? 0),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const target = innermostTargetOf(event);
    const move = moveFor(event, pager.layout);
    const isForCarousel = target === scroller || target === host || target.matches(PLAIN_CONTROLS);
    if (!move || !isForCarousel || isInOverlay(event, scroller)) return;
    event.preventDefault();
    // Focus would otherwise be left on a slide that has gone out of sight.
    const isInSlide = target !== host && target.getRootNode() !== host.shadowRoot;
    if (isInSlide) scroller.focus({ preventScroll: true });
    actions[move]();
  }

  listen(host, 'keydown', onKeyDown, { passive: false });
}
