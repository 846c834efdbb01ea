import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { motionPreference } from '../../engine/motion-preference.js';
import { listen, type Stop } from '../../shared/listen.js';
import { clamp } from '../../shared/math.js';
import { EMPTY_LAYOUT, readLayout, type Layout } from './layout.js';
import { nearestStop, SAME_PLACE_PX } from './stops.js';

/** A scroll of our own to the current slide. The slides that it passes do not become current. */
interface OwnScroll {
  readonly startPx: number;
  hasLeftStart: boolean;
  /** By a finger or a wheel, which may take over, so that it never arrives. */
  wasTouched: boolean;
}

/** Keeps the native scroller's position and the index in step, whichever of the two moves. */
export class Pager implements ReactiveController {
  readonly scroller = document.createElement('div');
  readonly slot = document.createElement('slot');
  layout: Layout = EMPTY_LAYOUT;
  index = 0;

  readonly #host: ControllerHost;
  /** An index that was asked for before its slide arrived. */
  #awaitedIndex: number | undefined;
  #ownScroll: OwnScroll | undefined;
  #stopListeningForTouch: Stop | undefined;

  constructor(host: ControllerHost) {
    this.#host = host;
    this.scroller.append(this.slot);
    listen(this.scroller, 'scroll', () => this.#onScroll());
    listen(this.scroller, 'scrollend', () => this.#onScrollEnd());
    host.addController(this);
  }

  get lastIndex(): number {
    return this.layout.stopsPx.length - 1;
  }

  /** The distance scrolled from the first slide, whichever way the slides run. */
  get positionPx(): number {
    return this.layout.isVertical ? this.scroller.scrollTop : this.scroller.scrollLeft * this.layout.sign;
  }

  get nearestIndex(): number {
    return nearestStop(this.layout.stopsPx, this.positionPx);
  }

  get #hasSlides(): boolean {
    return this.layout.slides.length > 0;
  }

  hostDisconnected(): void {
    // Browsers forget the scroll position of a removed element, so the next measure has to find a change.
    this.layout = { ...this.layout, viewPx: 0 };
  }

  /** Goes to a slide, or as near as there are slides. If it `waits`, it goes on as more of them arrive. */
  goTo(index: number, { waits = false } = {}): void {
    this.measure();
    const mustWait = (waits || !this.#hasSlides) && index > this.lastIndex;
    this.#awaitedIndex = mustWait ? index : undefined;
    const previousIndex = this.index;
    this.#setIndex(index);
    if (this.index !== previousIndex) this.settle();
  }

  /** Scrolls to the current slide. */
  settle(behavior: ScrollBehavior = motionPreference().allows() ? 'smooth' : 'instant'): void {
    const stopPx = this.layout.stopsPx[this.index] ?? 0;
    this.#ownScroll = { startPx: this.positionPx, hasLeftStart: false, wasTouched: false };
    // Listening at rest too would add a seventh to a swipe's cost.
    this.#stopListeningForTouch ??= listen(this.scroller, 'touchstart touchend wheel', () => this.#onTouch());
    this.#scrollTo(stopPx, behavior);
    if (this.#isAt(stopPx)) this.#arrive();
  }

  /** Holds the scroller between two stops, until `settle` is called. */
  dragTo(positionPx: number): void {
    this.#ownScroll = undefined;
    this.#scrollTo(positionPx, 'instant');
  }

  /** Reads the layout afresh. If that has moved the current slide, puts it back in view and returns true. */
  measure(): boolean {
    if (!this.#host.isConnected) return false;
    const before = this.layout;
    const indexBefore = this.index;
    const slide = before.slides[indexBefore];

    const after = readLayout(this.scroller, this.slot);
    this.layout = after;
    const isSlideKept = slide && after.slides.includes(slide);
    this.#setIndex(this.#awaitedIndex ?? (isSlideKept ? after.slides.indexOf(slide) : indexBefore));
    if (this.index === this.#awaitedIndex && this.#hasSlides) this.#awaitedIndex = undefined;
    this.#host.requestUpdate();

    const hasMoved =
      after.slides[this.index] !== slide ||
      after.stopsPx[this.index] !== before.stopsPx[indexBefore] ||
      after.viewPx !== before.viewPx ||
      after.sign !== before.sign ||
      after.isVertical !== before.isVertical;
    if (hasMoved) this.settle('instant');
    return hasMoved;
  }

  #setIndex(index: number): void {
    const allowedIndex = clamp(index, 0, this.#hasSlides ? this.lastIndex : Infinity);
    if (allowedIndex === this.index) return;
    this.index = allowedIndex;
    this.#host.requestUpdate();
  }

  #onScroll(): void {
    if (this.#ownScroll) {
      this.#ownScroll.hasLeftStart ||= !this.#isAt(this.#ownScroll.startPx);
      if (this.#isAtStop(this.index)) this.#arrive();
    } else {
      this.#followVisitor();
    }
  }

  #onScrollEnd(): void {
    const scroll = this.#ownScroll;
    // The end of an earlier scroll can be reported after ours has been asked for, in Firefox even after it has left.
    if (!scroll || (!scroll.hasLeftStart && this.#isAt(scroll.startPx))) return;
    if (scroll.wasTouched || this.#isAtStop(this.nearestIndex)) {
      this.#ownScroll = undefined;
      this.#followVisitor();
    }
    this.settle();
  }

  #onTouch(): void {
    if (this.#ownScroll) this.#ownScroll.wasTouched = true;
    const reportsScrollEnd = this.scroller.onscrollend !== undefined;
    if (!reportsScrollEnd) this.#arrive();
  }

  #followVisitor(): void {
    if (this.nearestIndex === this.index) return;
    // A change of layout scrolls too, and must not pass for the visitor's doing.
    const hasLayoutMoved = this.measure();
    if (hasLayoutMoved || !this.#hasSlides) return;
    this.#awaitedIndex = undefined;
    this.#setIndex(this.nearestIndex);
  }

  #arrive(): void {
    this.#ownScroll = undefined;
    this.scroller.style.scrollSnapType = '';
    this.#stopListeningForTouch?.();
    this.#stopListeningForTouch = undefined;
  }

  #isAt(positionPx: number): boolean {
    return Math.abs(this.positionPx - positionPx) < SAME_PLACE_PX;
  }

  #isAtStop(index: number): boolean {
    const stopPx = this.layout.stopsPx[index];
    return stopPx !== undefined && this.#isAt(stopPx);
  }

  #scrollTo(positionPx: number, behavior: ScrollBehavior): void {
    const { isVertical, sign } = this.layout;
    // Until it arrives. WebKit would snap at any layout on the way, and so stop short.
    this.scroller.style.scrollSnapType = 'none';
    this.scroller.scrollTo(isVertical ? { top: positionPx, behavior } : { left: positionPx * sign, behavior });
  }
}
