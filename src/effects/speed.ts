import { resolvePair } from './css-values.js';
import type { Motion } from './motion.js';
import { limitMove } from './room.js';
import { restingScroll, visibleRange, type Path, type Scrollport } from './travel.js';

/** Motion starts this far outside the view, for the sake of shadows and of content that overflows. */
const MARGIN_PX = 150;

/** `data-xl-speed`: the motion of an element that falls behind `path` by `lag` px for each px of scroll, and its offset at scroll 0. */
export function speedMotion(
  element: HTMLElement,
  path: Path,
  view: Scrollport,
  lag: number,
): [Motion, startPx: number] {
  const { transform, translate, display } = getComputedStyle(element);
  const ownShiftPx = new DOMMatrix(transform).f + resolvePair(translate, 0, path.heightPx)[1];
  const restPx = restingScroll({ ...path, topPx: path.topPx - ownShiftPx }, view);
  const heightPx = Math.max(path.heightPx, element.scrollHeight);
  const moved = { topPx: path.topPx - lag * restPx, heightPx, speed: path.speed - lag };
  // Transforms do not apply to a run of text.
  const isText = display === 'inline' && !element.clientHeight && element.offsetHeight;

  const stops = visibleRange(moved, view, MARGIN_PX).map((scrollPx) => {
    const shiftPx = limitMove(element, 'Y', lag * (scrollPx - restPx));
    const style = isText ? { position: 'relative', top: `${shiftPx}px` } : { translate: `0 ${shiftPx}px` };
    return { scrollPx: restPx + shiftPx / lag, style };
  });
  return [{ stops }, -lag * restPx];
}
