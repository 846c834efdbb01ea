import { geometryOf } from './geometry.js';
import type { SlideMode } from './modes.js';
import { pagesOf, type PagedGeometry, type Step } from './pages.js';

/** What the carousel's settings ask of the layout. */
export interface LayoutOptions {
  readonly isCentred: boolean;
  readonly loops: boolean;
  readonly isFading: boolean;
  readonly step: Step | undefined;
  readonly slideMode: SlideMode;
}

/** What was last measured. */
export interface TrackLayout extends PagedGeometry {
  /** The same array for as long as it holds the same slides. */
  readonly slides: readonly Element[];
  readonly isVertical: boolean;
  /** −1 where the slides run from right to left. */
  readonly sign: 1 | -1;
  /** The geometry is that of full-size slides in a row, although they are shown in one place. */
  readonly isFading: boolean;
  /** Whether a fling stops at the next page. */
  readonly limitsFling: boolean;
  readonly slideMode: SlideMode;
}

/** The elements whose styles and sizes give the layout. */
export interface TrackElements {
  readonly element: HTMLElement;
  readonly slot: HTMLSlotElement;
  /** As wide and as high as the gap between slides. */
  readonly gapProbe: HTMLElement;
}

export const EMPTY_LAYOUT: TrackLayout = {
  ...geometryOf([], 0, { isCentred: false, loops: false }),
  pages: [],
  slides: [],
  isVertical: false,
  sign: 1,
  isFading: false,
  limitsFling: false,
  slideMode: 'card',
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

export function readLayout(track: TrackElements, options: LayoutOptions, before: TrackLayout): TrackLayout {
  const { loops, isFading, step, slideMode } = options;
  const { flexDirection, direction } = getComputedStyle(track.element);
  const isVertical = flexDirection === 'column';
  const isHidden = track.element.clientWidth === 0 || (isVertical && track.element.clientHeight === 0);
  // Computed sizes, unlike rectangles, ignore transforms.
  const sizeOf = (element: Element): number => {
    if (isHidden) return HIDDEN_SIZE_PX;
    const style = getComputedStyle(element);
    return parseFloat(isVertical ? style.height : style.width) || 0;
  };
  const found = childrenOf(track.slot).filter(isInFlow);
  const slides = isSameList(found, before.slides) ? before.slides : found;
  const viewPx = sizeOf(track.element);
  const gapPx = isHidden || isFading ? 0 : sizeOf(track.gapProbe);
  const sizesPx = slides.map((slide) => (isFading ? viewPx : sizeOf(slide)));
  const geometry = geometryOf(sizesPx, viewPx, { loops, gapPx, isCentred: options.isCentred && !isFading });
  const sign = direction === 'rtl' && !isVertical ? -1 : 1;
  const limitsFling = isFading || step !== undefined;
  return { ...geometry, pages: pagesOf(geometry, step), slides, isVertical, sign, isFading, limitsFling, slideMode };
}

function isSameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

const SIMPLE_FACTS = [
  'slides',
  'viewPx',
  'gapPx',
  'isVertical',
  'sign',
  'isCentred',
  'isLooping',
  'isFading',
  'limitsFling',
  'slideMode',
] as const;

export function isSameLayout(a: TrackLayout, b: TrackLayout): boolean {
  return (
    SIMPLE_FACTS.every((fact) => a[fact] === b[fact]) &&
    isSameList(a.edgesPx, b.edgesPx) &&
    isSameList(a.pages, b.pages)
  );
}
