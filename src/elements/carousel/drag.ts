import { listen, unsubscribeAll } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { pageTurnOf, type DragSample } from './flick.js';
import { alongSlides } from './local-axis.js';
import { innermostTargetOf } from './event-path.js';
import type { Pager } from './pager.js';
import { belongsToContent } from './drag-exceptions.js';

/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 5;
const CAPTURE = { capture: true };

/** Keeps one press from dragging two nested carousels. */
const claimedPresses = new WeakSet<Event>();

function cancel(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function cancelComingClick(view: Window): void {
  const unsubscribe = listen(view, 'click', cancel, CAPTURE);
  // The click, if there is one, comes before the timer.
  setTimeout(unsubscribe);
}

function followPress(pager: Pager, press: MouseEvent): void {
  const { track } = pager;
  const view = windowOf(track.element);
  const pressed = innermostTargetOf(press);
  const along = alongSlides(track.element, pager.layout);
  const samples: DragSample[] = [{ timeMs: press.timeStamp, draggedPx: 0 }];
  /** Where the carousel was when the press became a drag. */
  let start: { positionPx: number; snapPoint: number } | undefined;
  let hasCapture = false;

  /** Without a capture, an iframe under the pointer would get the moves and the release. */
  function onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'touch' || event.buttons === 0 || !event.isTrusted) return;
    // Asked only now, since a framework's listeners come after ours.
    const isTakenByContent =
      press.defaultPrevented || (!hasCapture && innermostTargetOf(event).hasPointerCapture?.(event.pointerId));
    if (isTakenByContent) return removeListeners();
    // What was pressed holds it at first, so that it still gets its click.
    const holder = start || !pressed.isConnected ? track.element : pressed;
    if (holder.isConnected) holder.setPointerCapture(event.pointerId);
    hasCapture = true;
  }

  function onMouseMove(event: MouseEvent): void {
    // The release can be missed, as under a context menu. A move with no button down then ends the drag.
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
      pager.recentre();
      start = { positionPx: track.positionPx, snapPoint: track.nearestSnapPoint };
    }
    if (start) pager.dragTo(start.positionPx + draggedPx);
  }

  function end({ timeStamp }: Event): void {
    removeListeners();
    if (!start) return;
    samples.push({ ...samples[samples.length - 1]!, timeMs: timeStamp });
    pager.release(start.snapPoint, pageTurnOf(samples));
  }

  const removeListeners = unsubscribeAll(
    listen(view, 'pointermove pointerout', onPointerMove, CAPTURE),
    listen(view, 'mousemove', onMouseMove, CAPTURE),
    listen(view, 'mouseup', onMouseUp, CAPTURE),
    listen(view, 'blur contextmenu', end),
    listen(view, 'dragstart selectstart', cancel, CAPTURE),
  );
}

/** Lets a mouse drag the slides. A permanent pointer listener would wake the main thread for every move of a finger. */
export function enableDrag(pager: Pager): void {
  const { element } = pager.track;
  listen<MouseEvent>(element, 'mousedown', (press) => {
    if (claimedPresses.has(press) || press.defaultPrevented || belongsToContent(press, element)) return;
    claimedPresses.add(press);
    // As a press does anywhere else. It would not here, where it may start no selection.
    windowOf(element).getSelection()?.removeAllRanges();
    followPress(pager, press);
  });
}
