import { listen, stopAll, type Stop } from '../shared/listen.js';
import { ancestorsOf } from '../shared/tree.js';

export interface Scroller {
  readonly element: Element;
  readonly isPage: boolean;
  readonly scrollsX: boolean;
  readonly scrollsY: boolean;
}

const SCROLLING_OVERFLOWS = ['auto', 'scroll'];
const CLIPPING_OVERFLOWS = ['hidden', 'clip'];

function describe(element: Element, allows: { x: boolean; y: boolean }): Omit<Scroller, 'isPage'> {
  return {
    element,
    scrollsX: allows.x && element.scrollWidth > element.clientWidth,
    scrollsY: allows.y && element.scrollHeight > element.clientHeight,
  };
}

/** The nearest ancestor that a visitor can really scroll, or else the page. */
export function findScroller(host: HTMLElement): Scroller {
  const { body, documentElement: root, scrollingElement } = host.ownerDocument;
  // The body's overflow belongs to the viewport, unless the root has one of its own.
  const viewportSource = getComputedStyle(root).overflow === 'visible' ? body : root;
  for (const element of ancestorsOf(host)) {
    if (element === viewportSource) break;
    const { overflowX, overflowY } = getComputedStyle(element);
    const allows = { x: SCROLLING_OVERFLOWS.includes(overflowX), y: SCROLLING_OVERFLOWS.includes(overflowY) };
    const scroller = describe(element, allows);
    if (scroller.scrollsX || scroller.scrollsY) return { ...scroller, isPage: false };
  }
  const allowsX = !CLIPPING_OVERFLOWS.includes(getComputedStyle(viewportSource).overflowX);
  return { ...describe(scrollingElement ?? root, { x: allowsX, y: true }), isPage: true };
}

/** Scroll events neither bubble nor leave a shadow root, so they are captured in each root on the way up. */
export function listenToAncestors(host: HTMLElement, onScroll: (scrolled: Node) => void): Stop {
  const ancestors: Node[] = [...ancestorsOf(host), host.ownerDocument];
  const roots = new Set(ancestors.map((ancestor) => ancestor.getRootNode()));
  const listener = ({ target }: Event): void => {
    const scrolled = ancestors.find((ancestor) => ancestor === target);
    if (scrolled) onScroll(scrolled);
  };
  return stopAll(...[...roots].map((root) => listen(root, 'scroll', listener, { passive: true, capture: true })));
}
