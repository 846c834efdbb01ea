import { listen, stopAll, type Stop } from '../shared/listen.js';
import { findScroller, listenToAncestors, type Scroller } from './scroller.js';
import type { InputReading, InputSource } from './source.js';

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
      const onScroll = (scrolled?: Node): void => {
        const expected = scroller?.isPage ? page : scroller?.element;
        if (scrolled !== expected) scroller = undefined;
        reading = undefined;
        wake();
      };
      // Content that loads late moves the stack without any scrolling, and may put a new scroller round it.
      const onLayout = (): void => {
        stopScrolls?.();
        stopScrolls = listenToAncestors(host, onScroll);
        scroller = undefined;
        onScroll();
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
      scroller ??= findScroller(host);
      const { element, isPage, scrollsX, scrollsY } = scroller;
      const box = host.getBoundingClientRect();
      const view = isPage ? undefined : element.getBoundingClientRect();
      const [left, top] = view ? [view.left + element.clientLeft, view.top + element.clientTop] : [0, 0];
      reading = {
        scrollX: scrollsX ? signal(box.left - left, box.width, element.clientWidth) : 0,
        scrollY: scrollsY ? signal(box.top - top, box.height, element.clientHeight) : 0,
      };
      return reading;
    },
  };
}
