import { boxInView, geometryAlong } from '../../input/scroll/scroll-box.js';
import type { ScrollInput } from '../../input/scroll/scroll.js';
import { findScroller, movesWithScroll, pathToScroller, type Scroller } from '../../input/scroll/scroller.js';
import type { ScrolledAxis } from '../../pose/scroll-views.js';
import { lengthInPx } from '../../shared/animated-style.js';
import { zoomOf } from '../../shared/zoom.js';

function isTransformed(element: Element): boolean {
  const { transform, translate, rotate, scale } = getComputedStyle(element);
  return [transform, translate, rotate, scale].some((value) => value && value !== 'none');
}

/** True if the stack is painted where it is laid out, and goes past the view as this scroller scrolls. */
function passesThroughView(stack: HTMLElement, scroller: Scroller): boolean {
  return (
    findScroller(stack).element === scroller.element &&
    movesWithScroll(stack, scroller) &&
    zoomOf(stack) === 1 &&
    !pathToScroller(stack, scroller).some(isTransformed)
  );
}

/** How the scroll moves a stack and its pose. Undefined if the pose is not a fixed function of the scroll position. */
export function scrolledAxes(stack: HTMLElement, scroll: ScrollInput): ScrolledAxis[] | undefined {
  const { scroller, ramps, movesWithScroll: hasFixedRamps } = scroll.measure();
  if (!hasFixedRamps) return undefined;
  if (!passesThroughView(stack, scroller)) return [...ramps];
  return ramps.map((ramp) => {
    const geometry = geometryAlong(ramp.axis, boxInView(stack, scroller), scroller);
    const hasToolbar = scroller.isPage && ramp.axis === 'y';
    return {
      ...ramp,
      geometry,
      toolbarPx: hasToolbar ? Math.max(lengthInPx(stack, '100vh', 1) - geometry.viewPx, 0) : 0,
    };
  });
}
