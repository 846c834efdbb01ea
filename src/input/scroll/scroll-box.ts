import type { ScrollGeometry } from '../../pose/scroll-range.js';
import type { Unsubscribe } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { viewportRectOf } from '../../shared/zoom.js';
import { locate } from '../locate.js';
import type { Scroller } from './scroller.js';

/** Dense, because a subject that something clips starts from a ratio other than 1. */
const THRESHOLDS = [...Array.from({ length: 100 }, (_, percent) => percent / 100), 0.998, 1];

/** The subject's box in its scroller's view, in the px that the scroller scrolls by, whatever transforms them both. */
export function boxInView(subject: HTMLElement, { element, isPage, isRotated }: Scroller): DOMRect {
  const box = viewportRectOf(subject);
  if (isPage) return box;
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = element as HTMLElement;
  if (isRotated) {
    const centre = locate({ clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 }, element);
    const { offsetWidth: width, offsetHeight: height } = subject;
    const left = (centre.x / centre.width) * offsetWidth - width / 2;
    const top = (centre.y / centre.height) * offsetHeight - height / 2;
    return new DOMRect(left - clientLeft, top - clientTop, width, height);
  }
  const view = viewportRectOf(element);
  const [scaleX, scaleY] = [view.width / offsetWidth, view.height / offsetHeight];
  const [left, top] = [(box.x - view.x) / scaleX, (box.y - view.y) / scaleY];
  return new DOMRect(left - clientLeft, top - clientTop, box.width / scaleX, box.height / scaleY);
}

export function geometryAlong(axis: 'x' | 'y', box: DOMRect, scroller: Scroller): ScrollGeometry {
  const { element } = scroller;
  const [startPx, subjectPx, viewPx, positionPx, contentPx] =
    axis === 'x'
      ? [box.x, box.width, element.clientWidth, element.scrollLeft, element.scrollWidth]
      : [box.y, box.height, element.clientHeight, element.scrollTop, element.scrollHeight];
  const direction = scroller[axis];
  const travelledPx = direction > 0 ? viewPx - startPx : startPx + subjectPx;
  return { travelledPx, subjectPx, viewPx, scrolledPx: direction * positionPx, scrollablePx: contentPx - viewPx };
}

/**
 * Calls back once at first, and then whenever the subject leaves the box that it has now. No event says that an element
 * has moved, but an observer whose root is shrunk to that box does.
 */
export function watchPosition(subject: HTMLElement, scroller: Scroller, onReport: () => void): Unsubscribe {
  const { element, isPage } = scroller;
  const { top, right, bottom, left } = boxInView(subject, scroller);
  const margins = [-top, right - element.clientWidth, bottom - element.clientHeight, -left];
  const observer = new (windowOf(subject).IntersectionObserver)(onReport, {
    root: isPage ? subject.ownerDocument : element,
    rootMargin: margins.map((px) => `${Math.ceil(px) || 0}px`).join(' '),
    threshold: THRESHOLDS,
  });
  observer.observe(subject);
  return () => observer.disconnect();
}
