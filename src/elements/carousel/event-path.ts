import type { TrackLayout } from './layout.js';

/** The element at which an event began, even if that is inside a shadow root. */
export function innermostTargetOf(event: Event): Element {
  return event.composedPath()[0] as Element;
}

/** The elements that an event passes on its way up to `end`. */
export function pathBelow(event: Event, end: Element): Element[] {
  const path = event.composedPath() as Node[];
  const nodes = path.slice(0, Math.max(path.indexOf(end), 0));
  return nodes.filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
}

/** Which slide an event began in, if any. */
export function slideIndexOf(event: Event, { slides }: TrackLayout): number | undefined {
  const path = new Set(event.composedPath());
  const index = slides.findIndex((slide) => path.has(slide));
  return index < 0 ? undefined : index;
}

/** A dialog, a popover or a fixed box may be written in a slide, but to the visitor it is no part of the carousel. */
export function isInOverlay(event: Event, scroller: Element): boolean {
  const isOverlay = (element: Element): boolean =>
    element.matches('dialog, [popover]') || getComputedStyle(element).position === 'fixed';
  return pathBelow(event, scroller).some(isOverlay);
}

/** Whether focus came by the keyboard. Where the browser cannot tell, it may have. */
export function isByKeyboard(focus: Event): boolean {
  return !CSS.supports('selector(:focus-visible)') || innermostTargetOf(focus).matches(':focus-visible');
}
