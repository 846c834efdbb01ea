import { listen } from '../../shared/listen.js';
import type { Track } from './track.js';

/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 5;
/** A drag this long turns the page, however wide the slide. */
const PAGE_TURN_PX = 40;
const FIRST = { capture: true };

/** Keeps one press from dragging two nested carousels. */
const claimedPresses = new WeakSet<Event>();

/** Lets a mouse drag the track. Pointer events would wake the main thread for every move of a finger, too. */
export function enableDrag(track: Track): void {
  listen<MouseEvent>(track.scroller, 'mousedown', (press) => {
    const isField = (press.composedPath()[0] as Element).matches('input,select,:read-write');
    if (press.button || isField || claimedPresses.has(press)) return;
    claimedPresses.add(press);
    const { index, positionPx } = track;
    let isDrag = false;

    const cancel = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
    };
    const follow = (event: MouseEvent): void => {
      if (!event.type.startsWith('mouse')) return cancel(event);
      const draggedPx = track.isVertical ? press.y - event.y : (press.x - event.x) * track.sign;
      isDrag ||= Math.abs(draggedPx) > CLICK_SLOP_PX;
      if (isDrag) track.dragTo(positionPx + draggedPx);
      // A release can go unheard, under a context menu for one, and then a move without buttons stands for it.
      if (event.buttons) return;
      stop();
      if (!isDrag) return;
      // The click, if there is one, comes before the timer.
      setTimeout(listen(window, 'click', cancel, FIRST));
      const { nearest } = track;
      track.goTo(nearest + (nearest === index && Math.abs(draggedPx) > PAGE_TURN_PX ? Math.sign(draggedPx) : 0));
      track.settle();
    };
    const stop = listen(window, 'mousemove mouseup dragstart selectstart', follow, FIRST);
  });
}
