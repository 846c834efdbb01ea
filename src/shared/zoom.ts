import { ancestorsOf } from './tree.js';

/** Browsers with standard `zoom` have `currentCSSZoom`. The others measure a zoomed element in its own px. */
function hasStandardZoom(element: Element): boolean {
  return 'currentCSSZoom' in element;
}

/** The product of the CSS `zoom` of an element and of its ancestors. */
export function zoomOf(element: Element): number {
  if (hasStandardZoom(element)) return element.currentCSSZoom;
  let zoom = 1;
  for (const each of [element, ...ancestorsOf(element)]) zoom *= Number(getComputedStyle(each).zoom) || 1;
  return zoom;
}

/** The bounding box in the viewport's px, as pointer events count them, under any `zoom`. */
export function viewportRectOf(element: Element): DOMRect {
  const rect = element.getBoundingClientRect();
  const zoom = hasStandardZoom(element) ? 1 : zoomOf(element);
  if (zoom === 1) return rect;
  const { scrollX = 0, scrollY = 0 } = element.ownerDocument.defaultView ?? {};
  const left = (rect.left + scrollX) * zoom - scrollX;
  const top = (rect.top + scrollY) * zoom - scrollY;
  return new DOMRect(left, top, rect.width * zoom, rect.height * zoom);
}
