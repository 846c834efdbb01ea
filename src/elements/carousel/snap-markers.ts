import { frameLoop, type FrameJob } from '../../engine/frame-loop.js';
import { clamp } from '../../shared/math.js';
import { windowOf } from '../../shared/tree.js';
import { nearestSnapPoint } from './snap-points.js';

/** A loop of 1,000 slides has 3,000 markers, and laying them all out in one frame would block the page. */
const MARKERS_PER_BATCH = 80;
/** Up to this many are made in one go. */
const FEW_MARKERS = 400;

/**
 * Empty boxes that the browser snaps to in place of the slides: in a loop, where slides change cycles during a fling;
 * with a step, where only some slides are pages; and in a fade, where slides do not move at all.
 */
export class SnapMarkers implements FrameJob {
  readonly #container: HTMLElement;
  #isVertical = false;
  /** The positions that have no marker yet, in rising order. */
  #pendingPx: number[] = [];
  #batchSize = 0;
  #nearPx = 0;
  #extra: HTMLElement | undefined;

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  /** Removes all markers. The new ones are made by `createNear`. */
  reset(positionsPx: readonly number[], isVertical: boolean): void {
    this.#container.replaceChildren();
    this.#isVertical = isVertical;
    this.#pendingPx = [...positionsPx];
    this.#batchSize = positionsPx.length > FEW_MARKERS ? MARKERS_PER_BATCH : FEW_MARKERS;
    this.#extra = undefined;
  }

  /** Makes the markers round a position at once, and the rest over the next frames. */
  createNear(positionPx: number): void {
    const pendingPx = this.#pendingPx;
    if (pendingPx.length === 0) return;
    this.#nearPx = positionPx;
    const lastStart = Math.max(pendingPx.length - this.#batchSize, 0);
    const start = clamp(nearestSnapPoint(pendingPx, positionPx) - this.#batchSize / 2, 0, lastStart);
    this.#container.append(...pendingPx.splice(start, this.#batchSize).map((px) => this.#markerAt(px)));
    if (pendingPx.length > 0) frameLoop(windowOf(this.#container)).request(this);
  }

  /** Sets or removes the one marker that is not for a page. */
  setExtra(positionPx: number | undefined): void {
    this.#keepingPosition(() => {
      this.#extra?.remove();
      this.#extra = positionPx === undefined ? undefined : this.#container.appendChild(this.#markerAt(positionPx));
    });
  }

  write(): void {
    if (this.#container.isConnected) this.#keepingPosition(() => this.createNear(this.#nearPx));
  }

  /** WebKit remembers its snap point by number, and so jumps when markers before that one come or go. */
  #keepingPosition(change: () => void): void {
    const track = this.#container.parentElement!;
    const { scrollLeft: left, scrollTop: top } = track;
    change();
    if (track.scrollLeft !== left || track.scrollTop !== top) track.scrollTo({ left, top, behavior: 'instant' });
  }

  #markerAt(positionPx: number): HTMLElement {
    const marker = document.createElement('div');
    marker.className = 'snap-marker';
    marker.style.setProperty(this.#isVertical ? 'top' : 'inset-inline-start', `${positionPx}px`);
    return marker;
  }
}
