import { listen, stopAll, type Stop } from '../shared/listen.js';
import { ancestorsOf } from '../shared/tree.js';
import type { InputReading, InputSource } from './source.js';

interface Scroller {
  readonly element: Element;
  readonly isPage: boolean;
  readonly scrollsX: boolean;
  readonly scrollsY: boolean;
}

/** The nearest ancestor that a visitor can really scroll, or else the page. */
function findScroller(host: HTMLElement): Scroller {
  const { body, documentElement: root, scrollingElement } = host.ownerDocument;
  const describe = (element: Element, isPage: boolean, allowsX: boolean, allowsY: boolean): Scroller => ({
    element,
    isPage,
    scrollsX: allowsX && element.scrollWidth > element.clientWidth,
    scrollsY: allowsY && element.scrollHeight > element.clientHeight,
  });
  // The body's overflow belongs to the viewport, unless the root has one of its own.
  const viewportSource = getComputedStyle(root).overflow === 'visible' ? body : root;
  for (const element of ancestorsOf(host)) {
    if (element === viewportSource) break;
    const { overflowX, overflowY } = getComputedStyle(element);
    const scroller = describe(element, false, /auto|scroll/.test(overflowX), /auto|scroll/.test(overflowY));
    if (scroller.scrollsX || scroller.scrollsY) return scroller;
  }
  return describe(
    scrollingElement ?? root,
    true,
    !/hidden|clip/.test(getComputedStyle(viewportSource).overflowX),
    true,
  );
}

/** Scroll events neither bubble nor leave a shadow root, so they are captured in each root on the way up. */
function listenToAncestors(host: HTMLElement, onScroll: (scrolled: Node) => void): Stop {
  const ancestors: Node[] = [...ancestorsOf(host), host.ownerDocument];
  const roots = new Set(ancestors.map((ancestor) => ancestor.getRootNode()));
  const listener = ({ target }: Event): unknown => ancestors.includes(target as Node) && onScroll(target as Node);
  return stopAll(...[...roots].map((root) => listen(root, 'scroll', listener, { passive: true, capture: true })));
}

/** 0 when centred in the view, ±1 when just out of it. */
function signal(start: number, size: number, viewSize: number): number {
  return (2 * start + size - viewSize) / (size + viewSize);
}

/** The stack's place in its scroller. It is measured on screen, so right-to-left needs no special case. */
export function scrollInput(host: HTMLElement): InputSource {
  let scroller: Scroller | undefined;
  let reading: InputReading | undefined;

  return {
    connect(wake): Stop {
      const page = host.ownerDocument;
      let stopScrolls: Stop | undefined;
      const onScroll = (scrolled?: unknown): void => {
        if (scrolled !== (scroller?.isPage ? page : scroller?.element)) scroller = undefined;
        reading = undefined;
        wake();
      };
      // Content that loads late moves the stack without any scrolling, and may put a new scroller round it.
      const onLayout = (): void => {
        stopScrolls?.();
        stopScrolls = listenToAncestors(host, onScroll);
        onScroll(null);
      };
      const observer = new ResizeObserver(onLayout);
      for (const element of [host, page.body]) observer.observe(element);
      onLayout();
      return stopAll(
        listen(window, 'resize', onLayout),
        () => stopScrolls?.(),
        () => observer.disconnect(),
      );
    },
    read() {
      if (reading) return reading;
      const { element, isPage, scrollsX, scrollsY } = (scroller ??= findScroller(host));
      const box = host.getBoundingClientRect();
      const view = isPage ? undefined : element.getBoundingClientRect();
      const [left, top] = view ? [view.left + element.clientLeft, view.top + element.clientTop] : [0, 0];
      return (reading = {
        scrollX: scrollsX ? signal(box.left - left, box.width, element.clientWidth) : 0,
        scrollY: scrollsY ? signal(box.top - top, box.height, element.clientHeight) : 0,
      });
    },
  };
}
