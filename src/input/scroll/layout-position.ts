import { zoomOf } from '../../shared/zoom.js';
import type { Scroller } from './scroller.js';

type Edge = 'Top' | 'Left';

/** From the page's edge to an element's, in the viewport's px, as if nothing were transformed or scrolled. */
function distanceFromPage(element: HTMLElement, edge: Edge): number {
  const { body, documentElement: root } = element.ownerDocument;
  // The body reports offsets of 0, whatever its margin.
  if (element === body) return body.getBoundingClientRect()[edge === 'Top' ? 'y' : 'x'] + root[`scroll${edge}`];
  const parent = element.offsetParent as HTMLElement | null;
  const ownPx = element[`offset${edge}`] * zoomOf(element);
  if (!parent || (parent === body && getComputedStyle(body).position === 'static')) return ownPx;
  return ownPx + distanceFromPage(parent, edge) + parent[`client${edge}`] * zoomOf(parent);
}

/**
 * Where layout has put the subject in its scroller's content, in the px that the scroller scrolls by. Transforms are
 * ignored, as in CSS's view timelines. NaN for SVG, which has no offsets.
 */
export function layoutPosition(subject: HTMLElement, { element, isPage }: Scroller, edge: Edge): number {
  const fromPagePx = distanceFromPage(subject, edge);
  if (isPage) return fromPagePx;
  return (fromPagePx - distanceFromPage(element as HTMLElement, edge)) / zoomOf(element) - element[`client${edge}`];
}
