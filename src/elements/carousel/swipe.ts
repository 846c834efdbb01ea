import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import type { Track } from './track.js';

/** A finger that has moved less than this may still be tapping. */
const TAP_RADIUS_PX = 10;

interface SwipeHandlers {
  /** A finger has moved along the track, and not across it as when it scrolls the page. */
  onMove(): void;
  /** The last finger has left the track. */
  onLift(): void;
}

/** Follows a finger on the track, even one that is already down. Pointer events end once the browser scrolls. */
export function watchSwipe(track: Track, { onMove, onLift }: SwipeHandlers): Unsubscribe {
  let start: Touch | undefined;

  function follow({ targetTouches }: TouchEvent): void {
    const touch = targetTouches[0];
    if (!touch) return;
    start ??= touch;
    const [xPx, yPx] = [Math.abs(touch.screenX - start.screenX), Math.abs(touch.screenY - start.screenY)];
    const [alongPx, acrossPx] = track.layout.isVertical ? [yPx, xPx] : [xPx, yPx];
    if (alongPx > Math.max(acrossPx, TAP_RADIUS_PX)) onMove();
  }

  function lift({ targetTouches }: TouchEvent): void {
    start = undefined;
    if (targetTouches.length === 0) onLift();
  }

  return unsubscribeAll(
    listen(track.element, 'touchstart touchmove', follow),
    listen(track.element, 'touchend touchcancel', lift),
  );
}
