import { edgesOf, stopsOf } from './stops.js';

/** Where the slides lie in the scroller. Distances run from the first slide, whichever way the slides run. */
export interface Layout {
  readonly slides: readonly Element[];
  /** Where each slide starts, and then where the last one ends. */
  readonly edgesPx: readonly number[];
  /** Where the scroller rests for each index. */
  readonly stopsPx: readonly number[];
  readonly viewPx: number;
  readonly isVertical: boolean;
  /** −1 where the slides run from right to left. */
  readonly sign: 1 | -1;
}

export const EMPTY_LAYOUT: Layout = { slides: [], edgesPx: [0], stopsPx: [], viewPx: 0, isVertical: false, sign: 1 };

/** A hidden carousel has no sizes. Any equal ones keep its index working. */
const HIDDEN_SIZE_PX = 9;

/** The elements that take part in the layout, seen through wrappers such as the `<p>` of a CMS. */
function unwrap(element: Element): Element[] {
  if (element.localName === 'br') return [];
  const isWrapper = getComputedStyle(element).display === 'contents';
  return isWrapper ? [...element.children].flatMap(unwrap) : [element];
}

/** Everything that is a slide, or would be if it were not hidden. */
export function childrenOf(slot: HTMLSlotElement): Element[] {
  return slot.assignedElements({ flatten: true }).flatMap(unwrap);
}

export function readLayout(scroller: HTMLElement, slot: HTMLSlotElement): Layout {
  const { flexDirection, direction } = getComputedStyle(scroller);
  const isVertical = flexDirection === 'column';
  const isHidden = scroller.clientWidth === 0;
  // Computed sizes, unlike rectangles, ignore transforms.
  const sizeOf = (element: Element): number => {
    if (isHidden) return HIDDEN_SIZE_PX;
    const style = getComputedStyle(element);
    return parseFloat(isVertical ? style.height : style.width) || 0;
  };
  const slides = childrenOf(slot).filter((child) => getComputedStyle(child).display !== 'none');
  const viewPx = sizeOf(scroller);
  const edgesPx = edgesOf(slides.map(sizeOf));
  const sign = direction === 'rtl' && !isVertical ? -1 : 1;
  return { slides, edgesPx, stopsPx: stopsOf(edgesPx, viewPx), viewPx, isVertical, sign };
}
