import type { ReactiveController } from '@lit/reactive-element';
import { frameLoop, type FrameJob } from '../../engine/frame-loop.js';
import { listen } from '../../shared/listen.js';
import { clamp } from '../../shared/math.js';
import { frameIn } from './slide.js';
import type { Track } from './track.js';

declare const ScrollTimeline: new (options: { source: Element; axis: string }) => AnimationTimeline;

/** How one picture moves. It is centred at `middlePx`, and its frame is in sight within `reachPx` of that position. */
type Course = [picture: HTMLElement, middlePx: number, reachPx: number, rate: number];

/**
 * Moves the pictures against the swipe: by scroll-driven animations where the engine has them, or else in the frame
 * loop. The animations hold plain numbers, as `var()` in keyframes doubles their cost.
 */
export class PictureShift implements ReactiveController, FrameJob {
  readonly #track: Track;
  readonly #hasTimelines = !!(window as { ScrollTimeline?: unknown }).ScrollTimeline;
  #usesLoop = false;
  #courses: Course[] = [];
  #animations: Animation[] = [];
  #plan: unknown[] = [];
  #positionPx = 0;

  constructor(track: Track) {
    this.#track = track;
    listen(track.scroller, 'scroll', () => this.#usesLoop && frameLoop().request(this));
  }

  hostUpdated(): void {
    const { scroller, slides, edgesPx, viewPx, isVertical, sign } = this.#track;
    if (!scroller.isConnected) return;
    this.#courses = slides.flatMap((slide, index): Course[] => {
      const frame = frameIn(slide);
      if (!frame) return [];
      const sizePx = isVertical ? frame.offsetHeight : frame.offsetWidth;
      const centrePx = (isVertical ? frame.offsetTop : frame.offsetLeft) + sizePx / 2;
      const middlePx = edgesPx[index + +(sign < 0)]! + sign * centrePx - viewPx / 2;
      const strength = +getComputedStyle(frame).getPropertyValue('--_xl-strength');
      return [[frame.firstChild as HTMLElement, middlePx, (viewPx + sizePx) / 2, sign * strength]];
    });
    // In right-to-left text Chromium (147) draws a scroll timeline from the wrong end, though it reports it rightly.
    this.#usesLoop = !this.#hasTimelines || sign < 0;
    if (this.#usesLoop) frameLoop().request(this);

    const plan = [this.#courses.length, isVertical, sign, ...this.#courses.flat()];
    if (plan.every((value, index) => value === this.#plan[index])) return;
    this.#plan = plan;
    for (const animation of this.#animations.splice(0)) animation.cancel();
    if (this.#usesLoop) return;
    for (const [picture] of this.#courses) picture.style.translate = '';
    const timeline = new ScrollTimeline({ source: scroller, axis: isVertical ? 'y' : 'x' });
    // A picture that rides with its card is spared the GPU layer of an animation.
    this.#animations = this.#courses
      .filter(([, , , rate]) => rate)
      .map(([picture, middlePx, reachPx, rate]) =>
        picture.animate({ translate: [this.#along(-rate * reachPx), this.#along(rate * reachPx)] }, {
          timeline,
          fill: 'both',
          rangeStart: `${middlePx - reachPx}px`,
          rangeEnd: `${middlePx + reachPx}px`,
        } as KeyframeAnimationOptions),
      );
  }

  hostDisconnected(): void {
    frameLoop().cancel(this);
  }

  read(): void {
    this.#positionPx = this.#track.positionPx;
  }

  write(): void {
    for (const [picture, middlePx, reachPx, rate] of this.#courses) {
      picture.style.translate = this.#along(rate * clamp(this.#positionPx - middlePx, -reachPx, reachPx));
    }
  }

  #along(px: number): string {
    return this.#track.isVertical ? `0 ${px}px` : `${px}px`;
  }
}
