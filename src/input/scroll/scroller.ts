import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { ancestorsOf } from '../../shared/tree.js';

export type Axis = 'x' | 'y';

/** 1 or −1, as the scroll position counts up from the left or the top, or down from the other end. 0 if it is fixed. */
export type ScrollDirection = -1 | 0 | 1;

export interface Scroller {
  readonly element: Element;
  readonly isPage: boolean;
  readonly x: ScrollDirection;
  readonly y: ScrollDirection;
}

export const SCROLLING_OVERFLOWS = ['auto', 'scroll'];
export const CLIPPING_OVERFLOWS = ['hidden', 'clip'];
const DETACHED_POSITIONS = ['sticky', 'fixed'];

function directionOf(scrolls: boolean, isReversed: boolean): ScrollDirection {
  if (!scrolls) return 0;
  return isReversed ? -1 : 1;
}

export function startsAtRight({ direction, writingMode }: CSSStyleDeclaration): boolean {
  return direction === 'rtl' || writingMode === 'vertical-rl';
}

function describe(element: Element): Scroller {
  const style = getComputedStyle(element);
  const { overflowX, overflowY, flexDirection } = style;
  const scrollsX = SCROLLING_OVERFLOWS.includes(overflowX) && element.scrollWidth > element.clientWidth;
  const scrollsY = SCROLLING_OVERFLOWS.includes(overflowY) && element.scrollHeight > element.clientHeight;
  const x = directionOf(scrollsX, startsAtRight(style) !== (flexDirection === 'row-reverse'));
  return { element, isPage: false, x, y: directionOf(scrollsY, flexDirection === 'column-reverse') };
}

/** The nearest ancestor that a visitor can really scroll along any of `axes`, or else the page. */
export function findScroller(subject: Element, axes: readonly Axis[] = ['x', 'y']): Scroller {
  const { body, documentElement: root, scrollingElement } = subject.ownerDocument;
  // The body's overflow belongs to the viewport, unless the root has one of its own.
  const viewportSource = getComputedStyle(root).overflow === 'visible' ? (body ?? root) : root;
  for (const ancestor of ancestorsOf(subject)) {
    if (ancestor === viewportSource) break;
    const scroller = describe(ancestor);
    if (axes.some((axis) => scroller[axis])) return scroller;
  }
  const element = scrollingElement ?? root;
  const allowsX = !CLIPPING_OVERFLOWS.includes(getComputedStyle(viewportSource).overflowX);
  const scrollsX = allowsX && element.scrollWidth > element.clientWidth;
  const x = directionOf(scrollsX, startsAtRight(getComputedStyle(body ?? root)));
  return { element, isPage: true, x, y: directionOf(element.scrollHeight > element.clientHeight, false) };
}

/** The subject and its ancestors that are inside the scroller, nearest first. */
export function pathToScroller(subject: Element, scroller: Scroller): Element[] {
  const path = [subject, ...ancestorsOf(subject)];
  return path.slice(0, path.indexOf(scroller.element));
}

/** False if the subject, or one of its ancestors, is sticky or fixed. */
export function movesWithScroll(subject: Element, scroller: Scroller): boolean {
  return !pathToScroller(subject, scroller).some((each) =>
    DETACHED_POSITIONS.includes(getComputedStyle(each).position),
  );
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
