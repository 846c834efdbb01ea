import type { ReactiveController } from '@lit/reactive-element';
import { frameLoop, type FrameJob, type FrameLoop } from '../../engine/frame-loop.js';
import { clamp } from '../../shared/math.js';
import { windowOf } from '../../shared/tree.js';
import { cycleOffsetOf } from './geometry.js';
import type { TrackLayout } from './layout.js';
import type { Track } from './track.js';
import { frameIn, pictureIn } from './slide.js';

interface WindowWithTimelines extends Window {
  ScrollTimeline?: new (options: { source: Element; axis: 'x' | 'y' }) => AnimationTimeline;
}

interface AnimationRange {
  rangeStart: string;
  rangeEnd: string;
}

/** How one picture moves. */
interface Shift {
  readonly picture: HTMLElement;
  readonly slideIndex: number;
  /** The scroll position, in the first cycle, at which its frame is in the middle of the view. */
  readonly middlePx: number;
  /** Its frame is in sight within this distance of that position. */
  readonly reachPx: number;
  /** How far it moves to the right, or down, for each px scrolled. */
  readonly rate: number;
  /** Its scroll-driven animation and the cycle that this is set for. Unset where the frame loop moves it. */
  scrollDriven?: { readonly animation: Animation; cycleOffsetPx: number };
  /** What the frame loop last wrote. */
  writtenPx?: number;
}

function shiftsOf({ slides, edgesPx, viewPx, isVertical, sign }: TrackLayout): Shift[] {
  return slides.flatMap((slide, slideIndex): Shift[] => {
    const frame = frameIn(slide);
    if (!frame) return [];
    const sizePx = isVertical ? frame.offsetHeight : frame.offsetWidth;
    // Offsets run from the slide's left side, which in right-to-left text is its end.
    const offsetPx = (isVertical ? frame.offsetTop : frame.offsetLeft) + sizePx / 2;
    const centrePx = sign > 0 ? edgesPx[slideIndex]! + offsetPx : edgesPx[slideIndex + 1]! - offsetPx;
    const middlePx = centrePx - viewPx / 2;
    const reachPx = (viewPx + sizePx) / 2;
    const strength = Number(getComputedStyle(frame).getPropertyValue('--_xl-strength'));
    return [{ picture: pictureIn(frame), slideIndex, middlePx, reachPx, rate: sign * strength }];
  });
}

function isSameShift(a: Shift, b: Shift | undefined): boolean {
  return a.picture === b?.picture && a.middlePx === b.middlePx && a.reachPx === b.reachPx && a.rate === b.rate;
}

function rangeOf({ middlePx, reachPx }: Shift, cycleOffsetPx: number): AnimationRange {
  return { rangeStart: `${middlePx + cycleOffsetPx - reachPx}px`, rangeEnd: `${middlePx + cycleOffsetPx + reachPx}px` };
}

/**
 * Moves the pictures against the swipe: by scroll-driven animations where the engine has them, or else in the frame
 * loop. The animations hold plain numbers, as `var()` in keyframes doubles their cost.
 */
export class Parallax implements ReactiveController, FrameJob {
  readonly #track: Track;
  /** Set while it is the frame loop that moves them. */
  #frameLoop: FrameLoop | undefined;
  #layout: TrackLayout | undefined;
  #shifts: Shift[] = [];
  #positionPx = 0;

  constructor(track: Track) {
    this.#track = track;
    track.moves.subscribe(() => this.#frameLoop?.request(this));
    track.visibilityChanges.subscribe(() => this.#updateRanges());
  }

  /** Reads the frames and the strength afresh. */
  measure(): void {
    const { element, layout } = this.#track;
    if (!element.isConnected) return;
    const shifts = shiftsOf(layout);
    const isUnchanged =
      layout === this.#layout && shifts.length === this.#shifts.length && shifts.every(this.#isCurrentShift);
    if (isUnchanged) return;
    this.#release();
    this.#layout = layout;
    this.#shifts = shifts;

    const { ScrollTimeline }: WindowWithTimelines = windowOf(element);
    // In right-to-left text Chromium (147) draws a scroll timeline from the wrong end, though it reports it rightly.
    const canAnimate = ScrollTimeline !== undefined && layout.sign > 0;
    if (canAnimate) {
      this.#animate(layout, new ScrollTimeline({ source: element, axis: layout.isVertical ? 'y' : 'x' }));
    } else {
      this.#frameLoop = frameLoop(windowOf(element));
      this.read();
      this.write();
    }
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
    for (const shift of this.#shifts) {
      const { picture, slideIndex, middlePx, reachPx, rate } = shift;
      const distancePx = this.#positionPx - middlePx - cycleOffsetOf(layout, slideIndex, this.#positionPx);
      const px = rate * clamp(distancePx, -reachPx, reachPx);
      if (px !== shift.writtenPx) picture.style.translate = this.#along(px);
      shift.writtenPx = px;
    }
  }

  readonly #isCurrentShift = (shift: Shift, index: number): boolean => isSameShift(shift, this.#shifts[index]);

  #animate(layout: TrackLayout, timeline: AnimationTimeline): void {
    // A picture that rides with its card is spared the GPU layer of an animation.
    for (const shift of this.#shifts.filter(({ rate }) => rate !== 0)) {
      const { picture, slideIndex, reachPx, rate } = shift;
      const cycleOffsetPx = cycleOffsetOf(layout, slideIndex, this.#track.lastPositionPx);
      const keyframes = { translate: [this.#along(-rate * reachPx), this.#along(rate * reachPx)] };
      const animation = picture.animate(keyframes, { timeline, fill: 'both', ...rangeOf(shift, cycleOffsetPx) });
      shift.scrollDriven = { animation, cycleOffsetPx };
    }
  }

  #updateRanges(): void {
    const layout = this.#layout;
    if (!layout?.isLooping) return;
    for (const shift of this.#shifts) this.#updateRange(layout, shift);
  }

  #updateRange(layout: TrackLayout, shift: Shift): void {
    const { scrollDriven, slideIndex } = shift;
    const cycleOffsetPx = cycleOffsetOf(layout, slideIndex, this.#track.lastPositionPx);
    if (!scrollDriven || scrollDriven.cycleOffsetPx === cycleOffsetPx) return;
    scrollDriven.cycleOffsetPx = cycleOffsetPx;
    Object.assign(scrollDriven.animation, rangeOf(shift, cycleOffsetPx));
  }

  #release(): void {
    for (const { picture, scrollDriven } of this.#shifts) {
      scrollDriven?.animation.cancel();
      picture.style.translate = '';
    }
    this.#frameLoop?.cancel(this);
    this.#frameLoop = undefined;
    this.#shifts = [];
    this.#layout = undefined;
  }

  #along(px: number): string {
    return this.#track.layout.isVertical ? `0 ${px}px` : `${px}px`;
  }
}
