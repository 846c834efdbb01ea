import { findScroller, movesWithScroll, pathToScroller } from '../input/scroll/scroller.js';
import { lengthInPx } from '../shared/animated-style.js';
import type { Unsubscribe } from '../shared/listen.js';
import { fraction, number } from '../shared/values.js';
import { readAttribute } from './attributes.js';
import { prepareMotion } from './motion.js';
import { parallaxMotion } from './parallax.js';
import type { ImageSizer } from './picture.js';
import { boxInContent } from './room.js';
import { speedMotion } from './speed.js';

const PICTURE_SPEED = 0.5;

interface PageState {
  intensityOf(element: Element): number;
  /** True while the keyboard's focus holds the element in its laid-out place. */
  isPinned(element: Element): boolean;
  sizeOf: ImageSizer;
  /** Is given each element whose size or styles the plan relies on. */
  dependOn(element: Element): void;
}

/**
 * Works out the motion of elements, given in tree order, and returns a function that starts each. It only reads the
 * page, which must have no motion applied.
 */
export function planMotions(elements: Element[], page: PageState): (() => Unsubscribe)[] {
  // A phone's `100vh` is the view with its toolbar hidden, and does not change as the page scrolls.
  const pageViewPx = lengthInPx(document.documentElement, '100vh', 1);
  /** How an element with a speed carries what is inside it: its offset at scroll 0, and that speed. */
  const carriers = new Map<Element, readonly [startPx: number, speed: number]>();
  const starts: (() => Unsubscribe)[] = [];

  for (const owner of elements) {
    // A `<picture>` has no box of its own.
    const element = ((owner.matches('picture') && owner.querySelector('img')) || owner) as HTMLElement;
    const ownSpeed = readAttribute(owner, 'data-xl-speed', number);
    const pictureSpeed = readAttribute(owner, 'data-xl-parallax', fraction, undefined, PICTURE_SPEED) ?? 1;
    const intensity = page.intensityOf(owner);
    const scroller = findScroller(element, ['y']);
    const container = scroller.element;
    page.dependOn(element);
    // Under CSS `zoom`, the element's px are not the scroller's.
    const isZoomed = (element.currentCSSZoom ?? 1) !== 1;
    if (isZoomed || scroller.y <= 0 || !movesWithScroll(element, scroller)) continue;

    const heightPx = scroller.isPage ? pageViewPx : container.clientHeight;
    const view = { heightPx, scrollablePx: Math.max(container.scrollHeight - heightPx, 0) };
    const [carriedPx, speed] = pathToScroller(element, scroller)
      .map((each) => carriers.get(each))
      .find(Boolean) ?? [0, 1];
    const { y, height } = boxInContent(element, container);
    const path = { topPx: y + carriedPx, heightPx: height, speed };

    const lag = page.isPinned(element) ? 0 : (speed - (ownSpeed ?? speed)) * intensity;
    const [boxMotion, startPx = 0] = lag ? speedMotion(element, path, view, lag) : [];
    carriers.set(element, [carriedPx + startPx, speed - lag]);
    const boxPath = { ...path, topPx: path.topPx + startPx, speed: speed - lag };
    const pictureLag = (1 - pictureSpeed) * intensity;
    const pictureMotion = pictureLag && height && parallaxMotion(element, boxPath, view, pictureLag, page.sizeOf);
    if (pictureMotion) starts.push(prepareMotion(element, scroller, pictureMotion));
    if (boxMotion) starts.push(prepareMotion(element, scroller, boxMotion, !!pictureMotion));
  }
  return starts;
}
