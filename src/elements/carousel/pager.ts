import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { motionPreference } from '../../engine/motion-preference.js';
import { listen, type Unsubscribe } from '../../shared/listen.js';
import { clamp } from '../../shared/math.js';
import { windowOf } from '../../shared/tree.js';
import { hasDrifted, isNearRunwayEnd, middleLap, stepsBetween, wrap } from './geometry.js';
import type { TrackLayout } from './layout.js';
import { Track } from './track.js';
import { nearestStop } from './snap-points.js';

/** For a while after a scroll, Chromium would sooner show a blank frame than wait for new pixels. */
const RETURN_DELAY_MS = 500;
/** For up to this many frames after a smooth scroll is stopped, Chromium still adds what its compositor had scrolled. */
const OVERSHOOT_FRAMES = 3;

type PagerHost = ControllerHost & { readonly loop: boolean; readonly rewind: boolean; readonly align: string };

/** A scroll of our own to the current slide. The slides that it passes do not become current. */
interface OwnScroll {
  readonly startPx: number;
  /** It stops a smooth scroll dead, and so may overshoot. */
  readonly cutsGlideShort: boolean;
  hasLeftStart: boolean;
  /** By a finger or a wheel, which may take over, so that it never arrives. */
  wasTouched: boolean;
  isRetry?: boolean;
}

/** Keeps the scroller's position and the index in step, whichever of the two moves. */
export class Pager implements ReactiveController {
  readonly scroller = new Track((positionPx) => this.#onScroll(positionPx));
  index = 0;
  /** While true, the layout is not the one that the visitor scrolls, and is ignored. */
  isSuspended = false;

  readonly #host: PagerHost;
  /** The lap of the runway in which the current slide rests. */
  #lap = 0;
  /** An index that was asked for before its slide arrived. */
  #awaitedIndex: number | undefined;
  #ownScroll: OwnScroll | undefined;
  #isDragged = false;
  /** Whether the scroller was last seen at the current slide's stop, with no scroll of our own under way. */
  #isParked = false;
  /** Whether a smooth scroll of our own is running, which it does for a frame or two after it seems to arrive. */
  #isGliding = false;
  #returnTimer: number | undefined;
  #stopListeningForTouch: Unsubscribe | undefined;

  constructor(host: PagerHost) {
    this.#host = host;
    this.scroller.rests.subscribe(() => this.#onRest());
    host.addController(this);
  }

  get layout(): TrackLayout {
    return this.scroller.layout;
  }

  get lastIndex(): number {
    return this.layout.stopsPerLap - 1;
  }

  /** The stop at which the current slide rests. */
  get stop(): number {
    return this.#lap * this.layout.stopsPerLap + this.index;
  }

  get stopPx(): number {
    return this.layout.stopsPx[this.stop] ?? 0;
  }

  /** Whether there is a way on from the last slide, and back from the first. */
  get goesRound(): boolean {
    return this.#host.loop || this.#host.rewind;
  }

  get #hasSlides(): boolean {
    return this.layout.slides.length > 0;
  }

  /** A scroll event can still come after the carousel was removed, and then reads 0. */
  get #ignoresScroller(): boolean {
    return this.isSuspended || !this.#host.isConnected;
  }

  hostDisconnected(): void {
    clearTimeout(this.#returnTimer);
    this.#isGliding = false;
    this.scroller.forget();
  }

  /** Goes to a slide, or as near as there are slides. If it `waits`, it goes on as more of them arrive. */
  goTo(index: number, { waits = false } = {}): void {
    this.measure();
    const mustWait = (waits || !this.#hasSlides) && index > this.lastIndex;
    this.#awaitedIndex = mustWait ? index : undefined;
    if (this.#hasSlides) this.#moveBy(stepsBetween(this.layout, this.index, clamp(index, 0, this.lastIndex)));
    else this.#setIndex(index);
  }

  /** Goes forward or back by a number of slides, and at the ends goes round if it may. */
  step(steps: number, { goesRound = this.goesRound } = {}): void {
    this.measure();
    if (!this.#hasSlides) return;
    this.#awaitedIndex = undefined;
    const { isEndless, stopsPerLap } = this.layout;
    const wanted = this.index + steps;
    const index = goesRound ? wrap(wanted, stopsPerLap) : clamp(wanted, 0, this.lastIndex);
    this.#moveBy(isEndless ? steps : index - this.index);
  }

  /** Scrolls to the current slide. */
  settle(behavior: ScrollBehavior = motionPreference().allows() ? 'smooth' : 'instant'): void {
    const { scroller } = this;
    this.#isDragged = false;
    this.#isParked = false;
    const cutsGlideShort = this.#isGliding && (behavior === 'instant' || scroller.isAt(this.stopPx));
    this.#ownScroll = { startPx: scroller.positionPx, cutsGlideShort, hasLeftStart: false, wasTouched: false };
    // Listening at rest too would add a seventh to a swipe's cost.
    this.#stopListeningForTouch ??= listen(scroller.element, 'touchstart touchend wheel', () => this.#onTouch());
    scroller.scrollTo(this.stopPx, behavior);
    this.#isGliding = cutsGlideShort || !scroller.isAt(this.stopPx);
    if (cutsGlideShort) this.#undoOvershoot(this.#ownScroll);
    else if (!this.#isGliding) this.#arrive();
  }

  /** Holds the scroller between two stops, until `release` is called. */
  dragTo(positionPx: number): void {
    this.#ownScroll = undefined;
    this.#isGliding = false;
    this.#isDragged = true;
    this.scroller.scrollTo(positionPx, 'instant');
  }

  /** Ends a drag at a stop, or as near to it as there are stops. */
  release(stop: number): void {
    this.#awaitedIndex = undefined;
    if (this.#hasSlides) this.#setStop(stop);
    this.settle();
  }

  /** Jumps by whole laps to the middle of the runway, which changes nothing that can be seen. */
  returnToMiddle(): void {
    const { scroller, layout } = this;
    if (!hasDrifted(layout, scroller.positionPx)) return;
    const laps = middleLap(layout) - Math.floor(scroller.nearestStop / layout.stopsPerLap);
    this.#lap = clamp(this.#lap + laps, 0, layout.lapCount - 1);
    scroller.jumpBy(laps * layout.lapPx);
  }

  /** Reads the layout afresh. If that has moved the current slide, puts it back in view and returns true. */
  measure(): boolean {
    if (this.#ignoresScroller) return false;
    const { layout: before, stopPx: stopBeforePx } = this;
    const slide = before.slides[this.index];

    this.scroller.measure({ loops: this.#host.loop, isCentred: this.#host.align === 'center' });
    const after = this.layout;
    if (after.lapPx !== before.lapPx || after.lapCount !== before.lapCount) this.#lap = middleLap(after);
    const isSlideKept = slide && after.slides.includes(slide);
    this.#setIndex(this.#awaitedIndex ?? (isSlideKept ? after.slides.indexOf(slide) : this.index));
    if (this.index === this.#awaitedIndex && this.#hasSlides) this.#awaitedIndex = undefined;
    if (after !== before) this.#host.requestUpdate();

    const hasMoved =
      this.#isUpsetSince(before) ||
      after.slides[this.index] !== slide ||
      this.stopPx !== stopBeforePx ||
      after.viewPx !== before.viewPx ||
      after.sign !== before.sign ||
      after.isVertical !== before.isVertical;
    if (hasMoved) this.settle('instant');
    return hasMoved;
  }

  /** Whether a change of layout may take the scroller away from the current slide, even if its stop stays put. */
  #isUpsetSince(before: TrackLayout): boolean {
    const { layout } = this;
    if (layout === before) return false;
    // Chromium aims a smooth scroll from the left end, where the last slide is, and will not aim it again.
    if (this.#isGliding && layout.sign < 0) return true;
    if (!this.#isParked) return false;
    // A slide that goes can push the scroller, even if another has taken its place since.
    const slides = new Set(layout.slides);
    return before.slides.some((slide) => !slides.has(slide));
  }

  #moveBy(steps: number): void {
    if (steps === 0) return;
    if (isNearRunwayEnd(this.layout, this.stop + steps)) this.returnToMiddle();
    // Calls can come faster than the scroll follows. It then skips a lap, and ends at the same slide.
    const isStillNearEnd = isNearRunwayEnd(this.layout, this.stop + steps);
    if (isStillNearEnd) this.#lap = middleLap(this.layout);
    this.#setStop(this.stop + steps);
    this.settle();
  }

  #setStop(stop: number): void {
    const { stopsPx, stopsPerLap } = this.layout;
    const allowedStop = clamp(stop, 0, stopsPx.length - 1);
    this.#lap = Math.floor(allowedStop / stopsPerLap);
    this.#setIndex(allowedStop % stopsPerLap);
  }

  #setIndex(index: number): void {
    const allowedIndex = clamp(index, 0, this.#hasSlides ? this.lastIndex : Infinity);
    if (allowedIndex === this.index) return;
    this.index = allowedIndex;
    this.#host.requestUpdate();
  }

  #onScroll(positionPx: number): void {
    if (this.#ignoresScroller) return;
    if (this.#ownScroll) {
      this.#ownScroll.hasLeftStart ||= !this.scroller.isAt(this.#ownScroll.startPx);
      if (!this.#ownScroll.cutsGlideShort && this.scroller.isAt(this.stopPx)) this.#arrive();
    } else {
      this.#followVisitor(positionPx);
      this.#isParked = this.scroller.isAt(this.stopPx);
    }
  }

  #onRest(): void {
    if (this.#ignoresScroller || this.#isDragged) return;
    const { scroller } = this;
    this.#planReturn();
    const scroll = this.#ownScroll;
    if (!scroll) {
      this.#isGliding = false;
      return;
    }
    const isUndoingOvershoot = scroll.cutsGlideShort && !scroll.wasTouched;
    if (isUndoingOvershoot) return;
    if (!scroller.reportsScrollEnd) return this.#retry(scroll);
    // The end of an earlier scroll can be reported after ours has been asked for, in Firefox even after it has left.
    if (!scroll.hasLeftStart && scroller.isAt(scroll.startPx)) return;
    if (scroll.wasTouched || scroller.isAtStop) {
      this.#ownScroll = undefined;
      this.#followVisitor(scroller.positionPx);
    }
    this.settle();
  }

  /** WebKit drops a smooth scroll that follows close on another scroll. If it drops this one too, the next jumps. */
  #retry({ isRetry, hasLeftStart }: OwnScroll): void {
    this.settle(isRetry && !hasLeftStart ? 'instant' : undefined);
    if (this.#ownScroll) this.#ownScroll.isRetry = true;
  }

  #undoOvershoot(scroll: OwnScroll, framesLeft = OVERSHOOT_FRAMES): void {
    if (scroll !== this.#ownScroll || scroll.wasTouched || this.#ignoresScroller) return;
    if (framesLeft > 0) {
      windowOf(this.#host).requestAnimationFrame(() => this.#undoOvershoot(scroll, framesLeft - 1));
    } else {
      this.#isGliding = false;
      this.settle('instant');
    }
  }

  #planReturn(): void {
    const { scroller } = this;
    const restPx = scroller.positionPx;
    clearTimeout(this.#returnTimer);
    if (!hasDrifted(this.layout, restPx) || !scroller.isAtStop) return;
    this.#returnTimer = setTimeout(() => {
      const isLeftAlone = scroller.isAt(restPx) && !this.#ownScroll && !this.#isDragged && !this.isSuspended;
      if (isLeftAlone) this.returnToMiddle();
    }, RETURN_DELAY_MS);
  }

  #onTouch(): void {
    this.#isGliding = false;
    if (this.#ownScroll) this.#ownScroll.wasTouched = true;
    if (!this.scroller.reportsScrollEnd) this.#arrive();
  }

  #followVisitor(positionPx: number): void {
    if (!this.#hasSlides || nearestStop(this.layout.stopsPx, positionPx) === this.stop) return;
    // A change of layout scrolls too, and must not pass for the visitor's doing.
    const hasLayoutMoved = this.measure();
    if (hasLayoutMoved || !this.#hasSlides) return;
    this.#awaitedIndex = undefined;
    this.#setStop(this.scroller.nearestStop);
    if (isNearRunwayEnd(this.layout, this.stop) && !this.#isDragged) this.returnToMiddle();
  }

  #arrive(): void {
    this.#ownScroll = undefined;
    this.#isParked = this.scroller.isAt(this.stopPx);
    this.scroller.resumeSnapping();
    this.#stopListeningForTouch?.();
    this.#stopListeningForTouch = undefined;
  }
}
