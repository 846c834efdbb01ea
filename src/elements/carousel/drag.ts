import { listen, stopAll } from '../../shared/listen.js';
import { originOf } from './origin.js';
import type { Pager } from './pager.js';

/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 5;
/** A drag this long turns the page, however wide the slide. */
const PAGE_TURN_PX = 40;
const MAIN_BUTTON = 0;
const FIELDS = 'input, select, :read-write';
const BEFORE_THE_PAGE = { capture: true };

/** Keeps one press from dragging two nested carousels. */
const claimedPresses = new WeakSet<Event>();

function cancel(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function cancelComingClick(): void {
  const stopCancelling = listen(window, 'click', cancel, BEFORE_THE_PAGE);
  // The click, if there is one, comes before the timer.
  setTimeout(stopCancelling);
}

function followPress(pager: Pager, press: MouseEvent): void {
  const startIndex = pager.index;
  const startPx = pager.positionPx;
  let draggedPx = 0;
  let isDrag = false;

  function onMove(event: MouseEvent): void {
    const { isVertical, sign } = pager.layout;
    draggedPx = isVertical ? press.y - event.y : (press.x - event.x) * sign;
    isDrag ||= Math.abs(draggedPx) > CLICK_SLOP_PX;
    if (isDrag) pager.dragTo(startPx + draggedPx);
    // A release can go unheard, under a context menu for one, and then a move without buttons stands for it.
    if (event.buttons === 0) onRelease();
  }

  function onRelease(): void {
    stopFollowing();
    if (!isDrag) return;
    cancelComingClick();
    const { nearestIndex } = pager;
    const turnsPage = nearestIndex === startIndex && Math.abs(draggedPx) > PAGE_TURN_PX;
    pager.goTo(turnsPage ? startIndex + Math.sign(draggedPx) : nearestIndex);
    pager.settle();
  }

  const stopFollowing = stopAll(
    listen(window, 'mousemove mouseup', onMove, BEFORE_THE_PAGE),
    listen(window, 'dragstart selectstart', cancel, BEFORE_THE_PAGE),
  );
}

/** Lets a mouse drag the slides. Pointer events would wake the main thread for every move of a finger, too. */
export function enableDrag(pager: Pager): void {
  listen<MouseEvent>(pager.scroller, 'mousedown', (press) => {
    if (press.button !== MAIN_BUTTON || originOf(press).matches(FIELDS) || claimedPresses.has(press)) return;
    claimedPresses.add(press);
    followPress(pager, press);
  });
}
