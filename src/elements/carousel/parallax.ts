import type { ReactiveController } from '@lit/reactive-element';
import { frameLoop, type FrameJob, type FrameLoop } from '../../engine/frame-loop.js';
import { clamp } from '../../shared/math.js';
import { windowOf } from '../../shared/tree.js';
import { cycleOffsetOf, isNearby } from './geometry.js';
import type { TrackLayout } from './layout.js';
import { enlarge, isSamePicture, measurePicture, resetSize, type SlidePicture } from './picture.js';
import type { Track } from './track.js';

interface WindowWithTimelines extends Window {
  Animation: typeof Animation;
  ScrollTimeline?: new (options: { source: Element; axis: 'x' | 'y' }) => AnimationTimeline;
}

interface AnimationRange {
  rangeStart: string;
  rangeEnd: string;
}

interface MovingPicture extends SlidePicture {
  /** Its scroll-driven animation and the cycle that this is set for. Unset where script moves it. */
  scrollDriven?: { readonly animation: Animation; cycleOffsetPx: number };
  /** What script last wrote. */
  writtenPx?: number;
}

function rangeOf({ middlePx, reachPx }: SlidePicture, cycleOffsetPx: number): AnimationRange {
  return { rangeStart: `${middlePx + cycleOffsetPx - reachPx}px`, rangeEnd: `${middlePx + cycleOffsetPx + reachPx}px` };
}

/** Undefined where scroll-driven animations would not do. */
function timelineFor(source: Element, { sign, isVertical }: TrackLayout): AnimationTimeline | undefined {
  const { ScrollTimeline, Animation }: WindowWithTimelines = windowOf(source);
  // Each picture needs a range of its own, which an engine can lack although it has timelines.
  if (!ScrollTimeline || !('rangeStart' in Animation.prototype)) return undefined;
  // In right-to-left text Chromium (147) draws a scroll timeline from the wrong end, though it reports it rightly.
  return sign > 0 ? new ScrollTimeline({ source, axis: isVertical ? 'y' : 'x' }) : undefined;
}

/**
 * Moves the pictures of nearby slides against the swipe: by scroll-driven animations where the engine has them, or else
 * in the frame loop. The animations hold plain numbers, as `var()` in keyframes doubles their cost.
 */
export class Parallax implements ReactiveController, FrameJob {
  readonly #track: Track;
  /** By the index of the slide. A nearby slide that has no picture to move is in it too. */
  readonly #pictures = new Map<number, MovingPicture | undefined>();
  #layout: TrackLayout | undefined;
  #timeline: AnimationTimeline | undefined;
  /** Set while it is the frame loop that moves them. */
  #frameLoop: FrameLoop | undefined;
  #positionPx = 0;

  constructor(track: Track) {
    this.#track = track;
    track.moves.subscribe(() => this.#frameLoop?.request(this));
    track.visibilityChanges.subscribe(() => this.#followView());
  }

  /** Reads the frames and the strength afresh. */
  measure(): void {
    const { element, layout } = this.#track;
    if (!element.isConnected) return;
    const measured = this.#measureNearby(layout, () => true);
    const isUnchanged =
      layout === this.#layout &&
      measured.every(([index, picture]) => isSamePicture(picture, this.#pictures.get(index)));
    if (isUnchanged) return;
    this.#release();
    this.#layout = layout;
    if (!layout.isFading) {
      this.#timeline = timelineFor(element, layout);
      if (!this.#timeline) this.#frameLoop = frameLoop(windowOf(element));
    }
    for (const [index, picture] of measured) this.#add(layout, index, picture);
    if (!this.#frameLoop) return;
    this.read();
    this.write();
  }

  /** In a fade, moves a picture a little way with the swipe. `offset` runs from −1 to 1, and is 0 at rest. */
  drift(index: number, offset: number): void {
    const picture = this.#pictures.get(index);
    if (!picture || picture.rate === 0) return;
    this.#move(picture, -picture.rate * picture.reachPx * offset);
    // With a GPU layer of its own, it moves without being painted again.
    picture.element.style.willChange = offset === 0 ? '' : 'translate';
  }

  hostDisconnected(): void {
    this.#release();
  }

  read(): void {
    this.#positionPx = this.#track.positionPx;
  }

  write(): void {
    const layout = this.#layout;
    if (!layout) return;
    for (const [index, picture] of this.#pictures) {
      if (!picture) continue;
      const { middlePx, reachPx, rate } = picture;
      const distancePx = this.#positionPx - middlePx - cycleOffsetOf(layout, index, this.#positionPx);
      this.#move(picture, rate * clamp(distancePx, -reachPx, reachPx));
    }
  }

  #measureNearby(layout: TrackLayout, isWanted: (index: number) => boolean): [number, SlidePicture | undefined][] {
    return [...layout.slides.keys()]
      .filter((index) => isWanted(index) && isNearby(layout, index, this.#track.lastPositionPx))
      .map((index) => [index, measurePicture(layout, index)]);
  }

  #followView(): void {
    const { layout, lastPositionPx } = this.#track;
    if (layout !== this.#layout) return;
    const arrivals = this.#measureNearby(layout, (index) => !this.#pictures.has(index));
    for (const [index, picture] of this.#pictures) {
      if (!isNearby(layout, index, lastPositionPx)) this.#remove(index);
      else if (picture) this.#updateRange(picture, cycleOffsetOf(layout, index, lastPositionPx));
    }
    for (const [index, picture] of arrivals) this.#add(layout, index, picture);
  }

  #add(layout: TrackLayout, index: number, picture: MovingPicture | undefined): void {
    this.#pictures.set(index, picture);
    if (!picture) return;
    enlarge(picture, layout);
    const { element, reachPx, rate } = picture;
    // A picture that rides with its card is spared the GPU layer of an animation.
    if (!this.#timeline || rate === 0) return;
    const cycleOffsetPx = cycleOffsetOf(layout, index, this.#track.lastPositionPx);
    const keyframes = { translate: [this.#along(-rate * reachPx), this.#along(rate * reachPx)] };
    const options = { timeline: this.#timeline, fill: 'both', ...rangeOf(picture, cycleOffsetPx) } as const;
    picture.scrollDriven = { animation: element.animate(keyframes, options), cycleOffsetPx };
  }

  #updateRange(picture: MovingPicture, cycleOffsetPx: number): void {
    const { scrollDriven } = picture;
    if (!scrollDriven || scrollDriven.cycleOffsetPx === cycleOffsetPx) return;
    scrollDriven.cycleOffsetPx = cycleOffsetPx;
    Object.assign(scrollDriven.animation, rangeOf(picture, cycleOffsetPx));
  }

  #move(picture: MovingPicture, px: number): void {
    if (px !== picture.writtenPx) picture.element.style.translate = this.#along(px);
    picture.writtenPx = px;
  }

  #remove(index: number): void {
    const picture = this.#pictures.get(index);
    this.#pictures.delete(index);
    if (!picture) return;
    picture.scrollDriven?.animation.cancel();
    picture.element.style.translate = '';
    picture.element.style.willChange = '';
    resetSize(picture);
  }

  #release(): void {
    for (const index of this.#pictures.keys()) this.#remove(index);
    this.#frameLoop?.cancel(this);
    this.#frameLoop = undefined;
    this.#timeline = undefined;
    this.#layout = undefined;
  }

  #along(px: number): string {
    return this.#track.layout.isVertical ? `0 ${px}px` : `${px}px`;
  }
}
