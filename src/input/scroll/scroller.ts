import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { ancestorsOf } from '../../shared/tree.js';
import { viewportRectOf } from '../../shared/zoom.js';
import { locate } from '../locate.js';

/** 1 or −1, as the scroll position counts up from the left or the top, or down from the other end. 0 if it is fixed. */
export type ScrollDirection = -1 | 0 | 1;

export interface Scroller {
  readonly element: Element;
  readonly isPage: boolean;
  /** A transform rotates or mirrors it. */
  readonly isRotated?: boolean;
  readonly x: ScrollDirection;
  readonly y: ScrollDirection;
}

const SCROLLING_OVERFLOWS = ['auto', 'scroll'];
const CLIPPING_OVERFLOWS = ['hidden', 'clip'];
const DETACHED_POSITIONS = ['sticky', 'fixed'];

function directionOf(scrolls: boolean, isReversed: boolean): ScrollDirection {
  if (!scrolls) return 0;
  return isReversed ? -1 : 1;
}

function describe(element: Element): Scroller {
  const { overflowX, overflowY, direction, writingMode, flexDirection } = getComputedStyle(element);
  const scrollsX = SCROLLING_OVERFLOWS.includes(overflowX) && element.scrollWidth > element.clientWidth;
  const scrollsY = SCROLLING_OVERFLOWS.includes(overflowY) && element.scrollHeight > element.clientHeight;
  const startsAtRight = (direction === 'rtl' || writingMode === 'vertical-rl') !== (flexDirection === 'row-reverse');
  const x = directionOf(scrollsX, startsAtRight);
  return { element, isPage: false, x, y: directionOf(scrollsY, flexDirection === 'column-reverse') };
}

function isRotated(element: Element): boolean {
  const { left, top } = viewportRectOf(element);
  const corner = locate({ clientX: left, clientY: top }, element);
  return corner.x !== 0 || corner.y !== 0;
}

/** The nearest ancestor that a visitor can really scroll, or else the page. */
export function findScroller(subject: Element): Scroller {
  const { body, documentElement: root, scrollingElement } = subject.ownerDocument;
  // The body's overflow belongs to the viewport, unless the root has one of its own.
  const viewportSource = getComputedStyle(root).overflow === 'visible' ? (body ?? root) : root;
  for (const ancestor of ancestorsOf(subject)) {
    if (ancestor === viewportSource) break;
    const scroller = describe(ancestor);
    if (scroller.x !== 0 || scroller.y !== 0) return { ...scroller, isRotated: isRotated(ancestor) };
  }
  const element = scrollingElement ?? root;
  const { direction, writingMode } = getComputedStyle(body ?? root);
  const allowsX = !CLIPPING_OVERFLOWS.includes(getComputedStyle(viewportSource).overflowX);
  const scrollsX = allowsX && element.scrollWidth > element.clientWidth;
  const x = directionOf(scrollsX, direction === 'rtl' || writingMode === 'vertical-rl');
  return { element, isPage: true, x, y: directionOf(element.scrollHeight > element.clientHeight, false) };
}

/** False if the subject, or one of its ancestors, is sticky or fixed. */
export function movesWithScroll(subject: Element, { element: scroller }: Scroller): boolean {
  for (const element of [subject, ...ancestorsOf(subject)]) {
    if (element === scroller) break;
    if (DETACHED_POSITIONS.includes(getComputedStyle(element).position)) return false;
  }
  return true;
}

/** Scroll events neither bubble nor leave a shadow root, so they are captured in each root on the way up. */
export function listenToAncestors(subject: Element, onScroll: (scrolled: Node) => void): Unsubscribe {
  const ancestors: Node[] = [...ancestorsOf(subject), subject.ownerDocument];
  const roots = new Set(ancestors.map((ancestor) => ancestor.getRootNode()));
  const listener = ({ target }: Event): void => {
    const scrolled = ancestors.find((ancestor) => ancestor === target);
    if (scrolled) onScroll(scrolled);
  };
  return unsubscribeAll(
    ...[...roots].map((root) => listen(root, 'scroll', listener, { passive: true, capture: true })),
  );
}
