import type { ReactiveController } from '@lit/reactive-element';
import { frameLoop, type FrameJob } from '../../engine/frame-loop.js';
import { listen } from '../../shared/listen.js';
import { clamp } from '../../shared/math.js';
import type { Layout } from './layout.js';
import type { Pager } from './pager.js';
import { frameIn, pictureIn } from './slide.js';

declare const ScrollTimeline: (new (options: { source: Element; axis: 'x' | 'y' }) => AnimationTimeline) | undefined;

interface ScrollAnimationOptions extends KeyframeAnimationOptions {
  rangeStart: string;
  rangeEnd: string;
}

/** How one picture moves. */
interface Shift {
  readonly picture: HTMLElement;
  /** The scroll position at which its frame is in the middle of the view. */
  readonly middlePx: number;
  /** Its frame is in sight within this distance of that position. */
  readonly reachPx: number;
  /** How far it moves to the right, or down, for each px scrolled. */
  readonly rate: number;
}

function shiftsOf({ slides, edgesPx, viewPx, isVertical, sign }: Layout): Shift[] {
  return slides.flatMap((slide, index): Shift[] => {
    const frame = frameIn(slide);
    if (!frame) return [];
    const sizePx = isVertical ? frame.offsetHeight : frame.offsetWidth;
    // Offsets run from the slide's left side, which in right-to-left text is its end.
    const offsetPx = (isVertical ? frame.offsetTop : frame.offsetLeft) + sizePx / 2;
    const centrePx = sign > 0 ? edgesPx[index]! + offsetPx : edgesPx[index + 1]! - offsetPx;
    const strength = Number(getComputedStyle(frame).getPropertyValue('--_xl-strength'));
    const picture = pictureIn(frame);
    return [{ picture, middlePx: centrePx - viewPx / 2, reachPx: (viewPx + sizePx) / 2, rate: sign * strength }];
  });
}

function isSameShift(a: Shift, b: Shift | undefined): boolean {
  return a.picture === b?.picture && a.middlePx === b.middlePx && a.reachPx === b.reachPx && a.rate === b.rate;
}

/**
 * Moves the pictures against the swipe: by scroll-driven animations where the engine has them, or else in the frame
 * loop. The animations hold plain numbers, as `var()` in keyframes doubles their cost.
 */
export class PictureShift implements ReactiveController, FrameJob {
  readonly #pager: Pager;
  readonly #Timeline = typeof ScrollTimeline === 'undefined' ? undefined : ScrollTimeline;
  #usesFrameLoop = false;
  #layout: Layout | undefined;
  #shifts: Shift[] = [];
  #animations: Animation[] = [];
  #positionPx = 0;

  constructor(pager: Pager) {
    this.#pager = pager;
    listen(pager.scroller, 'scroll', () => this.#requestFrame());
  }

  hostUpdated(): void {
    const { scroller, layout } = this.#pager;
    if (!scroller.isConnected) return;
    const shifts = shiftsOf(layout);
    const isUnchanged =
      layout.isVertical === this.#layout?.isVertical &&
      layout.sign === this.#layout.sign &&
      shifts.length === this.#shifts.length &&
      shifts.every((shift, index) => isSameShift(shift, this.#shifts[index]));
    this.#layout = layout;
    this.#shifts = shifts;
    // In right-to-left text Chromium (147) draws a scroll timeline from the wrong end, though it reports it rightly.
    this.#usesFrameLoop = !this.#Timeline || layout.sign < 0;
    this.#requestFrame();
    if (!isUnchanged) this.#replaceAnimations();
  }

  hostDisconnected(): void {
    frameLoop().cancel(this);
  }

  read(): void {
    this.#positionPx = this.#pager.positionPx;
  }

  write(): void {
    for (const { picture, middlePx, reachPx, rate } of this.#shifts) {
      picture.style.translate = this.#along(rate * clamp(this.#positionPx - middlePx, -reachPx, reachPx));
    }
  }

  #requestFrame(): void {
    if (this.#usesFrameLoop) frameLoop().request(this);
  }

  #replaceAnimations(): void {
    for (const animation of this.#animations) animation.cancel();
    this.#animations = [];
    if (this.#usesFrameLoop || !this.#Timeline) return;
    const { scroller, layout } = this.#pager;
    const timeline = new this.#Timeline({ source: scroller, axis: layout.isVertical ? 'y' : 'x' });
    for (const { picture, middlePx, reachPx, rate } of this.#shifts) {
      picture.style.translate = '';
      // A picture that rides with its card is spared the GPU layer of an animation.
      if (rate === 0) continue;
      const keyframes = { translate: [this.#along(-rate * reachPx), this.#along(rate * reachPx)] };
      const options: ScrollAnimationOptions = {
        timeline,
        fill: 'both',
        rangeStart: `${middlePx - reachPx}px`,
        rangeEnd: `${middlePx + reachPx}px`,
      };
      this.#animations.push(picture.animate(keyframes, options));
    }
  }

  #along(px: number): string {
    return this.#pager.layout.isVertical ? `0 ${px}px` : `${px}px`;
  }
}
