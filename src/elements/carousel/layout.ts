import { geometryOf, type Geometry, type GeometryOptions } from './geometry.js';

/** What was last measured. */
export interface TrackLayout extends Geometry {
  readonly slides: readonly Element[];
  readonly isVertical: boolean;
  /** −1 where the slides run from right to left. */
  readonly sign: 1 | -1;
}

export const EMPTY_LAYOUT: TrackLayout = {
  ...geometryOf([], 0, { isCentred: false, loops: false }),
  slides: [],
  isVertical: false,
  sign: 1,
};

/** A hidden carousel has no sizes. Any equal ones keep its index working. */
const HIDDEN_SIZE_PX = 9;
const OUT_OF_FLOW = new Set(['absolute', 'fixed']);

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

function isInFlow(child: Element): boolean {
  const { display, position } = getComputedStyle(child);
  return display !== 'none' && !OUT_OF_FLOW.has(position);
}

export function readLayout(scroller: HTMLElement, slot: HTMLSlotElement, options: GeometryOptions): TrackLayout {
  const { flexDirection, direction } = getComputedStyle(scroller);
  const isVertical = flexDirection === 'column';
  const isHidden = scroller.clientWidth === 0 || scroller.clientHeight === 0;
  // Computed sizes, unlike rectangles, ignore transforms.
  const sizeOf = (element: Element): number => {
    if (isHidden) return HIDDEN_SIZE_PX;
    const style = getComputedStyle(element);
    return parseFloat(isVertical ? style.height : style.width) || 0;
  };
  const slides = childrenOf(slot).filter(isInFlow);
  const sign = direction === 'rtl' && !isVertical ? -1 : 1;
  return { ...geometryOf(slides.map(sizeOf), sizeOf(scroller), options), slides, isVertical, sign };
}

function isSameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

export function isSameLayout(a: TrackLayout, b: TrackLayout): boolean {
  const facts = ['viewPx', 'isVertical', 'sign', 'isCentred', 'isLooping'] as const;
  return (
    facts.every((fact) => a[fact] === b[fact]) && isSameList(a.slides, b.slides) && isSameList(a.edgesPx, b.edgesPx)
  );
}
