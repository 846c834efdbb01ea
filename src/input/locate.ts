import { windowOf } from '../shared/tree.js';
import { viewportRectOf, zoomOf } from '../shared/zoom.js';

export interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/** A point in an element's own coordinates, in px from its top left corner, with the element's size. */
export interface LocalPoint {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const PROBE_EVENT = 'xl-locate';
/** Browsers round an event's offsets, and an element's size, to whole pixels. */
const ROUNDING_PX = 1.5;
/** A flip or a half turn leaves the bounds as they were, so it is noticed only this much later. */
const TRANSFORM_CHECK_INTERVAL_MS = 250;

/** Where a point of the viewport is in an element's border box, under any transform or `zoom`. */
export function locate(point: Point, element: Element): LocalPoint {
  // The bounding box is finer than an event's offsets, and has fewer quirks, so it answers whenever it can.
  return isRotated(element) ? locateWithEvent(point, element) : placeIn(viewportRectOf(element), point);
}

/** `locate` for every frame. An element that was just found axis-aligned and unzoomed costs one measurement. */
export class Locator {
  #axisAligned: { element: Element; place: LocalPoint; untilMs: number } | undefined;

  locate(point: Point, element: Element): LocalPoint {
    const place = placeIn(element.getBoundingClientRect(), point);
    const nowMs = performance.now();
    const known = this.#axisAligned;
    const hasSameSize = known?.element === element && isSameSize(known.place, place);
    if (hasSameSize && nowMs < known.untilMs) return place;
    const isAxisAligned = hasSameSize ? !isFlipped(element) : zoomOf(element) === 1 && !isRotated(element);
    this.#axisAligned = isAxisAligned ? { element, place, untilMs: nowMs + TRANSFORM_CHECK_INTERVAL_MS } : undefined;
    return isAxisAligned ? place : locate(point, element);
  }

  forget(): void {
    this.#axisAligned = undefined;
  }
}

/** Where a point is in what the visitor sees. On a phone, `innerWidth` may be that of a wider page. */
export function locateOnScreen(point: Point, view: Window): LocalPoint {
  if (!view.visualViewport) return placeIn(new DOMRect(0, 0, view.innerWidth, view.innerHeight), point);
  const { pageLeft, pageTop, width, height } = view.visualViewport;
  // Not `offsetLeft`: Safari counts client coordinates from the visual viewport, and the others do not.
  return placeIn(new DOMRect(pageLeft - view.scrollX, pageTop - view.scrollY, width, height), point);
}

export function isWithinBox({ x, y, width, height }: LocalPoint): boolean {
  // Some browsers round a pointer's position down to a whole pixel.
  return x > -1 && x <= width && y > -1 && y <= height;
}

function placeIn({ left, top, width, height }: DOMRect, { clientX, clientY }: Point): LocalPoint {
  return { x: clientX - left, y: clientY - top, width, height };
}

/** True if it is rotated, skewed or mirrored, as far as can be told. */
function isRotated(element: Element): element is HTMLElement {
  if (!hasOwnBox(element)) return false;
  const { left, top, right, bottom } = viewportRectOf(element);
  const topLeft = locateWithEvent({ clientX: left, clientY: top }, element);
  const topRight = locateWithEvent({ clientX: right, clientY: top }, element);
  const bottomLeft = locateWithEvent({ clientX: left, clientY: bottom }, element);
  const runsRight = topRight.x > topLeft.x && isNear(topRight.y, topLeft.y);
  const runsDown = bottomLeft.y > topLeft.y && isNear(bottomLeft.x, topLeft.x);
  return !runsRight || !runsDown;
}

/** For an element whose bounds have not changed, one probe is enough: any flip moves its top left corner. */
function isFlipped(element: Element): boolean {
  if (!hasOwnBox(element)) return false;
  const { left, top } = element.getBoundingClientRect();
  const { x, y, width, height } = locateWithEvent({ clientX: left, clientY: top }, element);
  return x > width / 2 || y > height / 2;
}

/** False for inline elements and SVG, whose events count their offsets from some other box. */
function hasOwnBox(element: Element): element is HTMLElement {
  return 'offsetWidth' in element && element.clientWidth > 0;
}

function isSameSize(a: LocalPoint, b: LocalPoint): boolean {
  return isNear(a.width, b.width) && isNear(a.height, b.height);
}

function isNear(aPx: number, bPx: number): boolean {
  return Math.abs(aPx - bPx) < ROUNDING_PX;
}

/** Nothing but an event's offsets will undo every ancestor's transform and perspective, so one is sent. */
function locateWithEvent({ clientX, clientY }: Point, element: HTMLElement): LocalPoint {
  const view = windowOf(element);
  const probe = new view.MouseEvent(PROBE_EVENT, { clientX, clientY, view });
  let x = 0;
  let y = 0;
  // In a shadow root, an event forgets its target once it has been dispatched.
  const readOffsets = (): void => {
    x = probe.offsetX;
    y = probe.offsetY;
  };
  element.addEventListener(PROBE_EVENT, readOffsets);
  element.dispatchEvent(probe);
  element.removeEventListener(PROBE_EVENT, readOffsets);

  const zoom = zoomOf(element);
  // WebKit counts offsets from the outside of the border, and the others from its inside.
  const countsBorder = 'WebKitPoint' in view;
  return {
    x: x + (countsBorder ? 0 : element.clientLeft * zoom),
    y: y + (countsBorder ? 0 : element.clientTop * zoom),
    width: element.offsetWidth * zoom,
    height: element.offsetHeight * zoom,
  };
}
