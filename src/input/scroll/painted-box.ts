import { viewportRectOf } from '../../shared/zoom.js';
import type { Scroller } from './scroller.js';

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
