import { listen } from '../../shared/listen.js';
import type { Track } from './track.js';

/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 5;
/** A drag this long turns the page, however wide the slide. */
const PAGE_TURN_PX = 40;

/** Lets a mouse drag the track, as a finger does natively. */
export function enableDrag(track: Track): void {
  const { scroller } = track;
  const along = (event: PointerEvent): number => (track.isVertical ? event.clientY : event.clientX * track.sign);
  let press: { pointerPx: number; positionPx: number; index: number } | undefined;
  let hasDragged = false;

  listen<PointerEvent>(scroller, 'pointerdown', (event) => {
    const isField = (event.composedPath()[0] as Element).matches('input,select,textarea,:read-write');
    hasDragged = false;
    press =
      event.pointerType !== 'mouse' || event.button || isField
        ? undefined
        : { pointerPx: along(event), positionPx: track.positionPx, index: track.index };
  });

  // A quick drag from near the edge leaves before it moves.
  listen<PointerEvent>(scroller, 'pointermove pointerleave', (event) => {
    // The button may have been let go outside, before the pointer was captured.
    if (!event.buttons && !hasDragged) press = undefined;
    if (!press) return;
    const draggedPx = press.pointerPx - along(event);
    if (!hasDragged && Math.abs(draggedPx) < CLICK_SLOP_PX) return;
    if (!hasDragged) scroller.setPointerCapture(event.pointerId);
    hasDragged = true;
    // A carousel round this one must not be dragged as well.
    event.stopPropagation();
    track.dragTo(press.positionPx + draggedPx);
  });

  listen<PointerEvent>(scroller, 'pointerup pointercancel', (event) => {
    if (press && hasDragged) {
      const draggedPx = press.pointerPx - along(event);
      const { nearest } = track;
      track.goTo(nearest + (nearest === press.index && Math.abs(draggedPx) > PAGE_TURN_PX ? Math.sign(draggedPx) : 0));
      track.settle();
    }
    press = undefined;
  });

  listen<UIEvent>(
    scroller,
    'click dragstart selectstart',
    (event) => {
      // A click from the keyboard has no detail, and is never the end of a drag.
      if (event.type === 'click' ? !(hasDragged && event.detail) : !press) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
}
