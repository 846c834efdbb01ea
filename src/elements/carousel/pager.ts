import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { clamp } from '../../shared/math.js';
import { isNearScrollEnd, middleCycle, needsRecentring, stepsBetween, wrap } from './geometry.js';
import type { TrackLayout } from './layout.js';
import { ProgrammaticScroll } from './programmatic-scroll.js';
import { nearestSnapPoint } from './snap-points.js';
import { Track } from './track.js';

/** For a while after a scroll, Chromium would sooner show a blank frame than wait for new pixels. */
const RECENTRE_DELAY_MS = 500;

type PagerHost = ControllerHost & { readonly loop: boolean; readonly rewind: boolean; readonly align: string };

/** Keeps the track's scroll position and the index in step, whichever of the two moves. */
export class Pager implements ReactiveController {
  readonly track = new Track((positionPx) => this.#onScroll(positionPx));
  index = 0;
  /** While true, the layout is not the one that the user scrolls, and is ignored. */
  isSuspended = false;

  readonly #host: PagerHost;
  /** The slides that this scroll passes do not become current. */
  readonly #scroll = new ProgrammaticScroll(this.track, {
    targetPx: () => this.snapPointPx,
    ignoresTrack: () => this.#ignoresTrack,
    onFinish: () => (this.#isAtRest = this.track.isAt(this.snapPointPx)),
    onTakeover: () => this.#followUser(this.track.positionPx),
  });
  /** The cycle of a loop in which the current slide rests. */
  #cycle = 0;
  /** An index that was asked for before its slide arrived. */
  #pendingIndex: number | undefined;
  #isDragged = false;
  /** Whether the track was last seen at the current slide's snap point. */
  #isAtRest = false;
  #recentreTimer: number | undefined;

  constructor(host: PagerHost) {
    this.#host = host;
    this.track.scrollEnds.subscribe(() => this.#onScrollEnd());
    host.addController(this);
  }

  get layout(): TrackLayout {
    return this.track.layout;
  }

  get lastIndex(): number {
    return this.layout.snapPointsPerCycle - 1;
  }

  /** The snap point at which the current slide rests, counted through all cycles. */
  get snapPoint(): number {
    return this.#cycle * this.layout.snapPointsPerCycle + this.index;
  }

  get snapPointPx(): number {
    return this.layout.snapPointsPx[this.snapPoint] ?? 0;
  }

  /** Whether the first slide comes after the last, and the last before the first. */
  get wrapsAround(): boolean {
    return this.#host.loop || this.#host.rewind;
  }

  get #hasSlides(): boolean {
    return this.layout.slides.length > 0;
  }

  /** A scroll event can still come after the carousel was removed, and then reads 0. */
  get #ignoresTrack(): boolean {
    return this.isSuspended || !this.#host.isConnected;
  }

  hostDisconnected(): void {
    clearTimeout(this.#recentreTimer);
    this.#scroll.isSmoothScrolling = false;
    this.track.invalidate();
  }

  /** Goes to a slide, or to the nearest that exists. If it `waits`, it goes on as more of them arrive. */
  goTo(index: number, { waits = false } = {}): void {
    this.measure();
    const mustWait = (waits || !this.#hasSlides) && index > this.lastIndex;
    this.#pendingIndex = mustWait ? index : undefined;
    if (this.#hasSlides) this.#moveBy(stepsBetween(this.layout, this.index, clamp(index, 0, this.lastIndex)));
    else this.#setIndex(index);
  }

  /** Goes forward or back by a number of snap points. */
  step(steps: number, { wrapsAround = this.wrapsAround } = {}): void {
    this.measure();
    if (!this.#hasSlides) return;
    this.#pendingIndex = undefined;
    const { isLooping, snapPointsPerCycle } = this.layout;
    const wanted = this.index + steps;
    const index = wrapsAround ? wrap(wanted, snapPointsPerCycle) : clamp(wanted, 0, this.lastIndex);
    this.#moveBy(isLooping ? steps : index - this.index);
  }

  /** Smooth unless told otherwise, or motion is off. */
  scrollToCurrent(behavior?: ScrollBehavior): void {
    this.#isDragged = false;
    this.#scroll.start(behavior);
  }

  /** Holds the track between two snap points, until `release` is called. */
  dragTo(positionPx: number): void {
    this.#scroll.cancel();
    this.#isDragged = true;
    this.track.scrollTo(positionPx, 'instant');
  }

  /** Ends a drag at a snap point, or at the nearest that exists. */
  release(snapPoint: number): void {
    this.#pendingIndex = undefined;
    if (this.#hasSlides) this.#setSnapPoint(snapPoint);
    this.scrollToCurrent();
  }

  /** Jumps by whole cycles to the middle of a loop's scroll range, which changes nothing that can be seen. */
  recentre(): void {
    const { track, layout } = this;
    if (!needsRecentring(layout, track.positionPx)) return;
    const cycles = middleCycle(layout) - Math.floor(track.nearestSnapPoint / layout.snapPointsPerCycle);
    this.#cycle = clamp(this.#cycle + cycles, 0, layout.cycleCount - 1);
    track.jumpBy(cycles * layout.cyclePx);
  }

  /** Reads the layout afresh. If that has moved the current slide, puts it back in view and returns true. */
  measure(): boolean {
    if (this.#ignoresTrack) return false;
    const { layout: before, snapPointPx: snapPointBeforePx } = this;
    const slide = before.slides[this.index];

    this.track.measure({ loops: this.#host.loop, isCentred: this.#host.align === 'center' });
    const after = this.layout;
    if (after.cyclePx !== before.cyclePx || after.cycleCount !== before.cycleCount) this.#cycle = middleCycle(after);
    const isSlideKept = slide && after.slides.includes(slide);
    this.#setIndex(this.#pendingIndex ?? (isSlideKept ? after.slides.indexOf(slide) : this.index));
    if (this.index === this.#pendingIndex && this.#hasSlides) this.#pendingIndex = undefined;
    if (after !== before) this.#host.requestUpdate();

    const hasMoved =
      this.#mayHaveScrolledSince(before) ||
      after.slides[this.index] !== slide ||
      this.snapPointPx !== snapPointBeforePx ||
      after.viewPx !== before.viewPx ||
      after.sign !== before.sign ||
      after.isVertical !== before.isVertical;
    if (hasMoved) this.scrollToCurrent('instant');
    return hasMoved;
  }

  /** Whether a change of layout may scroll the track away from the current slide, even if its snap point stays put. */
  #mayHaveScrolledSince(before: TrackLayout): boolean {
    const { layout } = this;
    if (layout === before) return false;
    // Chromium aims a smooth scroll from the left end, where the last slide is, and will not aim it again.
    if (this.#scroll.isSmoothScrolling && layout.sign < 0) return true;
    if (!this.#isAtRest || this.#scroll.isActive) return false;
    // Removing a slide can scroll the track, even if another has taken its place since.
    const slides = new Set(layout.slides);
    return before.slides.some((slide) => !slides.has(slide));
  }

  #moveBy(steps: number): void {
    if (steps === 0) return;
    if (isNearScrollEnd(this.layout, this.snapPoint + steps)) this.recentre();
    // Calls can come faster than the scroll follows. It then skips a cycle, and ends at the same slide.
    const isStillNearEnd = isNearScrollEnd(this.layout, this.snapPoint + steps);
    if (isStillNearEnd) this.#cycle = middleCycle(this.layout);
    this.#setSnapPoint(this.snapPoint + steps);
    this.scrollToCurrent();
  }

  #setSnapPoint(snapPoint: number): void {
    const { snapPointsPx, snapPointsPerCycle } = this.layout;
    const allowed = clamp(snapPoint, 0, snapPointsPx.length - 1);
    this.#cycle = Math.floor(allowed / snapPointsPerCycle);
    this.#setIndex(allowed % snapPointsPerCycle);
  }

  #setIndex(index: number): void {
    const allowed = clamp(index, 0, this.#hasSlides ? this.lastIndex : Infinity);
    if (allowed === this.index) return;
    this.index = allowed;
    this.#host.requestUpdate();
  }

  #onScroll(positionPx: number): void {
    if (this.#ignoresTrack) return;
    if (this.#scroll.isActive) return this.#scroll.onScroll();
    this.#followUser(positionPx);
    this.#isAtRest = this.track.isAt(this.snapPointPx);
  }

  #onScrollEnd(): void {
    if (this.#ignoresTrack || this.#isDragged) return;
    this.#scheduleRecentring();
    this.#scroll.onScrollEnd();
  }

  #scheduleRecentring(): void {
    const { track } = this;
    const restPx = track.positionPx;
    clearTimeout(this.#recentreTimer);
    if (!needsRecentring(this.layout, restPx) || !track.isAtSnapPoint) return;
    this.#recentreTimer = setTimeout(() => {
      const isIdle = track.isAt(restPx) && !this.#scroll.isActive && !this.#isDragged && !this.isSuspended;
      if (isIdle) this.recentre();
    }, RECENTRE_DELAY_MS);
  }

  #followUser(positionPx: number): void {
    if (!this.#hasSlides || nearestSnapPoint(this.layout.snapPointsPx, positionPx) === this.snapPoint) return;
    // A change of layout scrolls too, and must not be taken for the user's input.
    const hasLayoutMoved = this.measure();
    if (hasLayoutMoved || !this.#hasSlides) return;
    this.#pendingIndex = undefined;
    this.#setSnapPoint(this.track.nearestSnapPoint);
    if (isNearScrollEnd(this.layout, this.snapPoint) && !this.#isDragged) this.recentre();
  }
}
