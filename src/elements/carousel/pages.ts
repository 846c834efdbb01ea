import { visibilityOf, type Geometry } from './geometry.js';

/** How many slides one turn moves. `view` is as many as are wholly in view. */
export type Step = number | 'view';

/** A page is an index at which buttons, keys and swipes come to rest. Without a step, every index is one. */
export interface PagedGeometry extends Geometry {
  /** In rising order, from 0. */
  readonly pages: readonly number[];
}

function showsWhole(geometry: Geometry, index: number, slideIndex: number): boolean {
  return visibilityOf(geometry, slideIndex, geometry.snapPointsPx[index]!) === 'whole';
}

/** The farthest index after `page` that skips no slide. */
function nextViewOf(geometry: Geometry, page: number): number {
  const { snapPointsPerCycle, edgesPx, isCentred } = geometry;
  const slideCount = edgesPx.length - 1;
  let unseen = page + 1;
  while (unseen < slideCount && showsWhole(geometry, page, unseen)) unseen++;
  if (!isCentred || unseen === slideCount) return unseen;
  // A centred slide has others in view before it, so the page can lie beyond the first unseen one.
  let next = unseen;
  while (next < snapPointsPerCycle - 1 && showsWhole(geometry, next + 1, unseen)) next++;
  return next;
}

export function pagesOf(geometry: Geometry, step: Step = 1): number[] {
  const lastIndex = geometry.snapPointsPerCycle - 1;
  const pages: number[] = [];
  for (let page = 0; page <= lastIndex; page = step === 'view' ? nextViewOf(geometry, page) : page + step) {
    pages.push(page);
  }
  // The last turn is shorter if need be, so that the end can be reached. In a loop, it leads to the first page.
  if (!geometry.isLooping && lastIndex > 0 && pages[pages.length - 1] !== lastIndex) pages.push(lastIndex);
  return pages;
}

/** The number, from 0, of the last page at or before an index. */
export function pageNumberOf({ pages }: PagedGeometry, index: number): number {
  const next = pages.findIndex((page) => page > index);
  return (next < 0 ? pages.length : next) - 1;
}

/** The index at which to rest for a slide: a page that shows it whole, or its own if the step skips it. */
export function restingIndexOf(geometry: PagedGeometry, index: number): number {
  const { pages, isLooping, isCentred, snapPointsPerCycle } = geometry;
  const number = pageNumberOf(geometry, index);
  const before = pages[number] ?? index;
  if (before === index) return index;
  const after = pages[number + 1] ?? (isLooping ? snapPointsPerCycle : before);
  const candidates = isCentred && after - index < index - before ? [after, before] : [before, after];
  const page = candidates.find((each) => showsWhole(geometry, each, index));
  return page === undefined ? index : page % snapPointsPerCycle;
}

/** How many snap points lead from an index to the next page or the one before. It is 0 at an end that is not joined. */
export function stepsToAdjacentPage(geometry: PagedGeometry, index: number, direction: 1 | -1): number {
  const { pages, isLooping, snapPointsPerCycle } = geometry;
  if (direction > 0) {
    return (pages[pageNumberOf(geometry, index) + 1] ?? (isLooping ? snapPointsPerCycle : index)) - index;
  }
  const acrossSeam = pages[pages.length - 1]! - snapPointsPerCycle;
  return (pages[pageNumberOf(geometry, index - 1)] ?? (isLooping ? acrossSeam : index)) - index;
}

/** The snap point of every page, in every cycle. */
export function pageSnapPointsOf({ pages, cycleCount, snapPointsPerCycle }: PagedGeometry): number[] {
  const cycles = Array.from({ length: cycleCount }, (_, cycle) =>
    pages.map((page) => page + cycle * snapPointsPerCycle),
  );
  return cycles.flat();
}
