// In a stack that is locked to the scroll, each pose goes with one scroll position, and so with one visible part.
import { clamp } from '../shared/math.js';
import type { View } from './cover.js';
import { decelerated, type MixSettings } from './mixing.js';
import { signalAt, type ScrollGeometry, type SignalRamp } from './scroll-range.js';

/** One axis that scrolls. */
export interface ScrolledAxis extends SignalRamp {
  readonly axis: 'x' | 'y';
  readonly direction: number;
  /** Where the stack is. Undefined if any part of it may be visible at any scroll position, as when it is sticky. */
  readonly geometry?: ScrollGeometry;
  /** How far the view can grow at its far end, as it does when a phone's toolbar hides. */
  readonly toolbarPx?: number;
}

type Response = Pick<MixSettings, 'response' | 'intensity'>;

/** Enough to follow rotations. Translations are linear between the positions that are sampled exactly. */
const STEPS = 32;

/** The scroll positions at which a layer's stops fall. Each level is tried as a plain signal and as a decelerated one. */
function positionsOfLevels(levels: number[], scrolled: ScrolledAxis, intensity: number): number[] {
  const { fromPx, toPx, fromSignal, toSignal, direction } = scrolled;
  return levels
    .map((level) => clamp((direction * level) / intensity))
    .flatMap((signal) => [signal, Math.sign(signal) * (1 - Math.sqrt(1 - Math.abs(signal)))])
    .map((signal) => fromPx + ((toPx - fromPx) * (signal - fromSignal)) / (toSignal - fromSignal));
}

function viewsAlong(scrolled: ScrolledAxis, stopLevels: number[], { response, intensity }: Response): View[] {
  const { axis, direction, fromPx, toPx, geometry, toolbarPx = 0 } = scrolled;
  // A range of no length is a step, so the positions on either side of each end are tried too.
  const positions = [fromPx - 1, fromPx, toPx, toPx + 1, ...positionsOfLevels(stopLevels, scrolled, intensity)];
  let [firstPx, lastPx] = [Math.min(fromPx, toPx) - 1, Math.max(fromPx, toPx) + 1];
  let spanAt: ((positionPx: number) => number[]) | undefined;
  if (geometry) {
    const { subjectPx, viewPx, scrolledPx, travelledPx, scrollablePx } = geometry;
    const entersPx = scrolledPx - travelledPx - toolbarPx;
    const startsLeavingPx = entersPx + toolbarPx + viewPx;
    firstPx = Math.max(entersPx, 0);
    lastPx = Math.min(startsLeavingPx + subjectPx, scrollablePx);
    positions.push(entersPx + subjectPx, startsLeavingPx);
    spanAt = (positionPx) =>
      [startsLeavingPx, entersPx].map((edgePx) => direction * (clamp((positionPx - edgePx) / subjectPx, 0, 1) - 0.5));
  }
  for (let step = 0; step <= STEPS; step++) positions.push(firstPx + ((lastPx - firstPx) * step) / STEPS);

  return (firstPx <= lastPx ? positions : []).map((unclampedPx) => {
    const positionPx = clamp(unclampedPx, firstPx, lastPx);
    const signal = direction * signalAt(positionPx, scrolled);
    const pose = {
      [axis]: intensity * (response === 'decelerate' ? decelerated(signal) : signal),
      [axis === 'x' ? 'scrollX' : 'scrollY']: intensity * signal,
    };
    return { pose, [axis]: spanAt?.(positionPx) };
  });
}

/** Every pose that the scroll can give, with the part of the stack that is visible in it. */
export function scrollViews(axes: ScrolledAxis[], stopLevels: number[], response: Response): View[] {
  // With motion off, and in print, the whole stack is seen at rest.
  const atRest: View = { pose: {} };
  if (response.intensity === 0) return [atRest];
  let views = [atRest];
  for (const scrolled of axes) {
    const along = viewsAlong(scrolled, stopLevels, response);
    views = views.flatMap((view) => along.map((each) => ({ ...view, ...each, pose: { ...view.pose, ...each.pose } })));
  }
  return [atRest, ...views];
}
