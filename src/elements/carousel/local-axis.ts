import { viewportRectOf } from '../../shared/zoom.js';
import type { TrackLayout } from './layout.js';

interface Vector {
  readonly x: number;
  readonly y: number;
}

/** Long enough for rounding not to matter, and short enough to lie inside any carousel. */
const STEP_PX = 40;

/** Where a step to the right and a step down, inside `box`, lead on screen. */
function stepsOnScreen(box: Element): { right: Vector; down: Vector } {
  const point = box.appendChild(box.ownerDocument.createElement('div'));
  const locate = (leftPx: number, topPx: number): Vector => {
    point.style.cssText = `position: absolute; left: ${leftPx}px; top: ${topPx}px`;
    return viewportRectOf(point);
  };
  const origin = locate(0, 0);
  const fromOrigin = ({ x, y }: Vector): Vector => ({ x: x - origin.x, y: y - origin.y });
  const steps = { right: fromOrigin(locate(STEP_PX, 0)), down: fromOrigin(locate(0, STEP_PX)) };
  point.remove();
  return steps;
}

/** Gives a function from a move on screen to px along the slides, under whatever scales, turns or mirrors them. */
export function alongSlides(scroller: Element, { isVertical, sign }: TrackLayout): (move: Vector) => number {
  const { right, down } = stepsOnScreen(scroller);
  const cross = (a: Vector, b: Vector): number => a.x * b.y - a.y * b.x;
  const [along, across] = isVertical ? [down, right] : [right, down];
  const area = cross(along, across);
  return (move) => (area === 0 ? 0 : (sign * STEP_PX * cross(move, across)) / area);
}
