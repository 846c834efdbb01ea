import type { ScrollGeometry } from '../../pose/scroll-range.js';
import type { Unsubscribe } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { viewportRectOf, zoomOf } from '../../shared/zoom.js';
import { layoutPosition } from './layout-position.js';
import { movesWithScroll, pathToScroller, type Axis, type Scroller } from './scroller.js';

/** Dense, because a subject that something clips starts from a ratio other than 1. */
const THRESHOLDS = [...Array.from({ length: 100 }, (_, percent) => percent / 100), 0.998, 1];
/** Browsers round layout sizes and offsets to whole pixels. */
const ROUNDING_PX = 1.5;

/** The subject's box as transforms show it in its scroller's view, in the px that the scroller scrolls by. */
export function paintedBoxInView(subject: Element, { element, isPage }: Scroller): DOMRect {
  const box = viewportRectOf(subject);
  if (isPage) return box;
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = element as HTMLElement;
  const view = viewportRectOf(element);
  const [scaleX, scaleY] = [view.width / offsetWidth, view.height / offsetHeight];
  const [left, top] = [(box.x - view.x) / scaleX, (box.y - view.y) / scaleY];
  return new DOMRect(left - clientLeft, top - clientTop, box.width / scaleX, box.height / scaleY);
}

function layoutBoxInView(subject: HTMLElement, scroller: Scroller): DOMRect {
  const zoom = zoomOf(subject) / (scroller.isPage ? 1 : zoomOf(scroller.element));
  const scrolled = [...pathToScroller(subject, scroller).slice(1), scroller.element];
  const left = scrolled.reduce((px, each) => px - each.scrollLeft, layoutPosition(subject, scroller, 'Left'));
  const top = scrolled.reduce((px, each) => px - each.scrollTop, layoutPosition(subject, scroller, 'Top'));
  return new DOMRect(left, top, subject.offsetWidth * zoom, subject.offsetHeight * zoom);
}

/**
 * The subject's box in its scroller's view. Transforms are ignored, as in CSS's ranges, unless one does the work of
 * scrolling or of layout: eased scrolling translates a fixed wrapper, and an endless list moves items from end to end.
 */
export function boxInView(subject: HTMLElement, scroller: Scroller): DOMRect {
  const painted = paintedBoxInView(subject, scroller);
  const isDetached = !movesWithScroll(subject, scroller);
  if (isDetached && scroller.isPage) return painted;
  const laidOut = layoutBoxInView(subject, scroller);
  if (Number.isNaN(laidOut.y)) return painted;
  const differenceIn = (key: Axis | 'width' | 'height'): number => Math.abs(painted[key] - laidOut[key]);
  if (differenceIn('width') > ROUNDING_PX || differenceIn('height') > ROUNDING_PX) return laidOut;
  // With no transform at all, the painted box is the same box, and is not rounded.
  const isInPlace = differenceIn('x') < ROUNDING_PX && differenceIn('y') < ROUNDING_PX;
  const { clientWidth, clientHeight } = scroller.element;
  const isRelocated =
    differenceIn('x') + ROUNDING_PX > clientWidth + laidOut.width ||
    differenceIn('y') + ROUNDING_PX > clientHeight + laidOut.height;
  return isInPlace || isDetached || isRelocated ? painted : laidOut;
}

/** How far a scroller can go down. While a phone's toolbar is hidden, the page is shown taller than `clientHeight`. */
function scrollableHeight({ element, isPage }: Scroller): number {
  const viewport = isPage ? windowOf(element).visualViewport : null;
  const shownPx = viewport ? Math.round(viewport.height * Math.max(viewport.scale, 1)) : 0;
  return element.scrollHeight - Math.max(element.clientHeight, shownPx);
}

export function scrolledAlong(axis: Axis, scroller: Scroller): number {
  return scroller[axis] * (axis === 'x' ? scroller.element.scrollLeft : scroller.element.scrollTop);
}

export function geometryAlong(axis: Axis, box: DOMRect, scroller: Scroller): ScrollGeometry {
  const { element } = scroller;
  const [startPx, subjectPx, viewPx, scrollablePx] =
    axis === 'x'
      ? [box.x, box.width, element.clientWidth, element.scrollWidth - element.clientWidth]
      : [box.y, box.height, element.clientHeight, scrollableHeight(scroller)];
  const travelledPx = scroller[axis] > 0 ? viewPx - startPx : startPx + subjectPx;
  return { travelledPx, subjectPx, viewPx, scrolledPx: scrolledAlong(axis, scroller), scrollablePx };
}

/**
 * Calls back once at first, and then whenever the subject leaves the box that it has now. No event says that an element
 * has moved, but an observer whose root is shrunk to that box does.
 */
export function watchPosition(subject: HTMLElement, scroller: Scroller, onReport: () => void): Unsubscribe {
  const { element, isPage } = scroller;
  const { top, right, bottom, left } = (isPage ? paintedBoxInView : boxInView)(subject, scroller);
  const margins = [-top, right - element.clientWidth, bottom - element.clientHeight, -left];
  const observer = new (windowOf(subject).IntersectionObserver)(onReport, {
    root: isPage ? subject.ownerDocument : element,
    rootMargin: margins.map((px) => `${Math.ceil(px) || 0}px`).join(' '),
    threshold: THRESHOLDS,
  });
  observer.observe(subject);
  return () => observer.disconnect();
}
