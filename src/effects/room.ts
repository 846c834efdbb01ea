import { CLIPPING_OVERFLOWS, startsAtRight } from '../input/scroll/scroller.js';
import { ancestorsOf } from '../shared/tree.js';

/** An element's box in the content of a scroll container, as the page's own transforms show it. */
export function boxInContent(element: Element, container: Element): DOMRect {
  const box = element.getBoundingClientRect();
  const { x, y } = container === document.scrollingElement ? new DOMRect() : container.getBoundingClientRect();
  box.x += container.scrollLeft - x - container.clientLeft;
  box.y += container.scrollTop - y - container.clientTop;
  return box;
}

/**
 * How much of a move an element can make before a scroll container would grow to hold it. Nothing can be scrolled to
 * above the start or before it, so a move that way is never cut short.
 */
export function limitMove(element: Element, axis: 'X' | 'Y', wantedPx: number): number {
  const root = document.documentElement;
  const overflowOf = (each: Element): string => getComputedStyle(each)[`overflow${axis}`];
  const container = [...ancestorsOf(element)].find((each) => overflowOf(each) !== 'visible') ?? root;
  if (CLIPPING_OVERFLOWS.includes(overflowOf(container))) return wantedPx;
  const { top, right, bottom, left } = boxInContent(element, container);
  const { scrollHeight, scrollWidth, clientWidth } = container;
  if (axis === 'X' && startsAtRight(getComputedStyle(container === root ? document.body : container))) {
    return Math.max(wantedPx, Math.min(clientWidth - scrollWidth - left, 0));
  }
  const roomPx = axis === 'X' ? scrollWidth - right : scrollHeight - Math.max(bottom, top + element.scrollHeight);
  return Math.min(wantedPx, Math.max(roomPx, 0));
}
