/** Only this much of a drag's end counts towards its speed. */
const RECENT_MS = 120;
const SLOWEST_FLICK_PX_PER_MS = 0.1;
/** A drag this long turns the page, however slow it is and however wide the slide. */
const PAGE_TURN_PX = 40;

/** How far a drag had gone at a moment. */
export interface DragSample {
  readonly timeMs: number;
  readonly draggedPx: number;
}

/** Which way a drag that has not reached another slide turns the page, or 0. The last sample is its release. */
export function pageTurnOf(samples: readonly DragSample[]): number {
  const release = samples[samples.length - 1];
  if (!release) return 0;
  // A mouse reports nothing while it is still, so it lay at the last earlier sample when the recent time began.
  const recentStartMs = release.timeMs - RECENT_MS;
  const start = samples.filter(({ timeMs }) => timeMs <= recentStartMs).pop() ?? samples[0]!;
  const recentPx = release.draggedPx - start.draggedPx;
  const recentMs = Math.min(release.timeMs - start.timeMs, RECENT_MS);
  const direction = Math.sign(release.draggedPx);
  const isFlick = Math.abs(recentPx) > SLOWEST_FLICK_PX_PER_MS * recentMs;
  // A flick back takes the drag back.
  if (isFlick) return Math.sign(recentPx) === direction ? direction : 0;
  return Math.abs(release.draggedPx) > PAGE_TURN_PX ? direction : 0;
}
