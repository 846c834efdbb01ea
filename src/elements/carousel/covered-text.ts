import { scaleOf } from '../../shared/tree.js';
import { isNearby, spanOf, visibilityOf } from './geometry.js';
import type { Pager } from './pager.js';
import { frameIn, pictureIn } from './slide.js';

/** A line's box is taller than its letters, and a control's box is larger than its drawing. */
const TOLERANCE_PX = 5;

interface Edges {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function overlap(a: Edges, b: Edges): boolean {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return width > TOLERANCE_PX && height > TOLERANCE_PX;
}

function moved({ left, top, right, bottom }: Edges, x: number, y: number): Edges {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

/** How far parallax has moved a slide's picture from the middle of its frame. */
function pictureShiftIn(slide: Element): { x: number; y: number } {
  const frame = frameIn(slide);
  if (!frame) return { x: 0, y: 0 };
  const [outer, inner] = [frame.getBoundingClientRect(), pictureIn(frame).getBoundingClientRect()];
  return {
    x: (inner.left + inner.right - outer.left - outer.right) / 2,
    y: (inner.top + inner.bottom - outer.top - outer.bottom) / 2,
  };
}

/** The lines of text in a slide, relative to its top left corner, as they lie when it is at rest. */
function linesIn(slide: Element): Edges[] {
  if (!slide.textContent?.trim()) return [];
  const { left, top } = slide.getBoundingClientRect();
  const shift = pictureShiftIn(slide);
  const walker = slide.ownerDocument.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
  const range = slide.ownerDocument.createRange();
  const lines: Edges[] = [];
  for (let text = walker.nextNode(); text; text = walker.nextNode()) {
    const parent = text.parentElement!;
    const isForScreenReaders = parent.clientWidth === 1;
    if (!text.textContent?.trim() || isForScreenReaders || parent.closest('dialog, [popover]')) continue;
    const { x, y } = parent.closest('[slot=caption]') ? { x: 0, y: 0 } : shift;
    range.selectNodeContents(text);
    for (const line of range.getClientRects()) lines.push(moved(line, -left - x, -top - y));
  }
  return lines;
}

/** Whether any of `controls` would cover text, if any nearby slide took the place of one that is wholly in view. */
export function coversText(controls: readonly Edges[], { track, layout, snapPointPx }: Pager): boolean {
  const view = track.element.getBoundingClientRect();
  const scale = scaleOf(track.element);
  const places = layout.slides.flatMap((_, index) => {
    if (visibilityOf(layout, index, snapPointPx) !== 'whole') return [];
    const { startPx, endPx } = spanOf(layout, index, snapPointPx);
    if (layout.isVertical) return [{ x: view.left, y: view.top + startPx * scale.y }];
    return [{ x: layout.sign > 0 ? view.left + startPx * scale.x : view.right - endPx * scale.x, y: view.top }];
  });
  const isCovered = (line: Edges): boolean =>
    places.some(({ x, y }) => controls.some((control) => overlap(control, moved(line, x, y))));
  return layout.slides.some((slide, index) => isNearby(layout, index, snapPointPx) && linesIn(slide).some(isCovered));
}
