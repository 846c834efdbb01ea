import { listen, unsubscribeAll } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { pageTurnOf, type DragSample } from './flick.js';
import { alongSlides } from './local-axis.js';
import { originOf } from './origin.js';
import type { Pager } from './pager.js';
import { belongsToContent } from './press.js';

/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 5;
const BEFORE_THE_PAGE = { capture: true };

/** Keeps one press from dragging two nested carousels. */
const claimedPresses = new WeakSet<Event>();

function cancel(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function cancelComingClick(view: Window): void {
  const stopCancelling = listen(view, 'click', cancel, BEFORE_THE_PAGE);
  // The click, if there is one, comes before the timer.
  setTimeout(stopCancelling);
}

function followPress(pager: Pager, press: MouseEvent): void {
  const { scroller } = pager;
  const view = windowOf(scroller.element);
  const pressed = originOf(press);
  const along = alongSlides(scroller.element, pager.layout);
  const samples: DragSample[] = [{ timeMs: press.timeStamp, draggedPx: 0 }];
  /** Where the carousel was when the press became a drag. */
  let start: { positionPx: number; stop: number } | undefined;
  let hasCapture = false;

  /** Without a capture, an iframe under the pointer would get the moves and the release. */
  function onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'touch' || event.buttons === 0 || !event.isTrusted) return;
    // Asked only now, since a framework's listeners come after ours.
    const isTakenByContent =
      press.defaultPrevented || (!hasCapture && originOf(event).hasPointerCapture?.(event.pointerId));
    if (isTakenByContent) return stopFollowing();
    // What was pressed holds it at first, so that it still gets its click.
    const holder = start || !pressed.isConnected ? scroller.element : pressed;
    if (holder.isConnected) holder.setPointerCapture(event.pointerId);
    hasCapture = true;
  }

  function onMouseMove(event: MouseEvent): void {
    // A release can go unheard, under a context menu for one, and then a move without buttons stands for it.
    if (event.buttons === 0) end(event);
    else moveTo(event);
  }

  function onMouseUp(event: MouseEvent): void {
    moveTo(event);
    end(event);
    if (start) cancelComingClick(view);
  }

  function moveTo({ x, y, timeStamp }: MouseEvent): void {
    const draggedPx = along({ x: press.x - x, y: press.y - y });
    samples.push({ timeMs: timeStamp, draggedPx });
    if (!start && Math.abs(draggedPx) > CLICK_SLOP_PX && !press.defaultPrevented) {
      pager.returnToMiddle();
      start = { positionPx: scroller.positionPx, stop: scroller.nearestStop };
    }
    if (start) pager.dragTo(start.positionPx + draggedPx);
  }

  function end({ timeStamp }: Event): void {
    stopFollowing();
    if (!start) return;
    samples.push({ ...samples[samples.length - 1]!, timeMs: timeStamp });
    const { nearestStop } = scroller;
    pager.release(nearestStop === start.stop ? nearestStop + pageTurnOf(samples) : nearestStop);
  }

  const stopFollowing = unsubscribeAll(
    listen(view, 'pointermove pointerout', onPointerMove, BEFORE_THE_PAGE),
    listen(view, 'mousemove', onMouseMove, BEFORE_THE_PAGE),
    listen(view, 'mouseup', onMouseUp, BEFORE_THE_PAGE),
    listen(view, 'blur contextmenu', end),
    listen(view, 'dragstart selectstart', cancel, BEFORE_THE_PAGE),
  );
}

/** Lets a mouse drag the slides. A standing pointer listener would wake the main thread for every move of a finger. */
export function enableDrag(pager: Pager): void {
  const { element } = pager.scroller;
  listen<MouseEvent>(element, 'mousedown', (press) => {
    if (claimedPresses.has(press) || press.defaultPrevented || belongsToContent(press, element)) return;
    claimedPresses.add(press);
    // As a press does anywhere else. It would not here, where it may start no selection.
    windowOf(element).getSelection()?.removeAllRanges();
    followPress(pager, press);
  });
}
