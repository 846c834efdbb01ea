import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { clamp } from '../../shared/math.js';
import { isNearScrollEnd, middleCycle, needsRecentring, stepsBetween } from './geometry.js';
import type { TrackLayout } from './layout.js';
import { modesOf, type ModeSettings } from './modes.js';
import { restingIndexOf, stepsToAdjacentPage, type Step } from './pages.js';
import { ProgrammaticScroll } from './programmatic-scroll.js';
import { Track } from './track.js';

/** For a while after a scroll, Chromium would sooner show a blank frame than wait for new pixels. */
const RECENTRE_DELAY_MS = 500;

type PagerHost = ControllerHost &
  ModeSettings & {
    readonly loop: boolean;
    readonly rewind: boolean;
    readonly align: string;
    readonly step: Step | undefined;
  };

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
  /** Whether the view has changed size since a scroll last ended. */
  #wasResized = false;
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

  get canMove(): boolean {
    return this.lastIndex > 0;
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
    this.#scroll.onDisconnect();
    this.track.invalidate();
  }

  /** Goes to the page that shows a slide, or the nearest slide that exists. If it `waits`, it goes on as more of them arrive. */
  goTo(index: number, { waits = false } = {}): void {
    this.measure();
    const mustWait = (waits || !this.#hasSlides) && index > this.lastIndex;
    this.#pendingIndex = mustWait ? index : undefined;
    if (this.#hasSlides) this.#moveBy(stepsBetween(this.layout, this.index, this.#restingIndexOf(index)));
    else this.#setIndex(index);
  }

  /** Goes to the next page, or the one before. */
  turn(direction: 1 | -1, { wrapsAround = this.wrapsAround } = {}): void {
    this.measure();
    if (!this.#hasSlides) return;
    this.#pendingIndex = undefined;
    const steps = stepsToAdjacentPage(this.layout, this.index, direction);
    const otherEnd = direction > 0 ? 0 : this.lastIndex;
    this.#moveBy(steps === 0 && wrapsAround ? otherEnd - this.index : steps);
  }

  /** Smooth unless told otherwise, or motion is off. */
  scrollToCurrent(behavior?: ScrollBehavior): void {
    this.#isDragged = false;
    this.#allowRestAtCurrent();
    this.#scroll.start(behavior);
  }

  /** Holds the track between two snap points, until `release` is called. */
  dragTo(positionPx: number): void {
    this.#scroll.cancel();
    this.#isDragged = true;
    this.track.scrollTo(positionPx, 'instant');
  }

  /** Ends a drag at the nearest page. If that is where it began, it goes one page in `direction`, unless that is 0. */
  release(startSnapPoint: number, direction: number): void {
    this.#pendingIndex = undefined;
    if (this.#hasSlides) {
      this.#setSnapPoint(this.track.nearestSnapPoint);
      const turns = direction !== 0 && this.snapPoint === startSnapPoint;
      if (turns)
        this.#setSnapPoint(startSnapPoint + stepsToAdjacentPage(this.layout, this.index, direction > 0 ? 1 : -1));
    }
    this.scrollToCurrent();
  }

  /** Jumps by whole cycles to the middle of a loop's scroll range, which changes nothing that can be seen. */
  recentre(): void {
    const { track, layout } = this;
    if (!needsRecentring(layout, track.positionPx)) return;
    const cycles = middleCycle(layout) - Math.floor(track.nearestSnapPoint / layout.snapPointsPerCycle);
    this.#cycle = clamp(this.#cycle + cycles, 0, layout.cycleCount - 1);
    this.#allowRestAtCurrent();
    track.jumpBy(cycles * layout.cyclePx);
  }

  /** Reads the layout afresh. If that has moved the current slide, puts it back in view and returns true. */
  measure(): boolean {
    if (this.#ignoresTrack) return false;
    const { layout: before, snapPointPx: snapPointBeforePx } = this;
    const slide = before.slides[this.index];

    const { loop, align, step } = this.#host;
    const { isFading, slideMode } = modesOf(this.#host);
    this.track.measure({ loops: loop, isCentred: align === 'center', step, isFading, slideMode });
    const after = this.layout;
    if (after.cyclePx !== before.cyclePx || after.cycleCount !== before.cycleCount) this.#cycle = middleCycle(after);
    const isSlideKept = slide && after.slides.includes(slide);
    const wanted = this.#pendingIndex ?? (isSlideKept ? after.slides.indexOf(slide) : this.index);
    this.#setIndex(this.#hasSlides ? this.#restingIndexOf(wanted) : wanted);
    if (wanted <= this.lastIndex) this.#pendingIndex = undefined;
    if (after !== before) this.#host.requestUpdate();

    this.#wasResized ||= before.viewPx > 0 && after.viewPx !== before.viewPx;
    const hasMoved =
      this.#mayHaveScrolledSince(before) ||
      after.slides[this.index] !== slide ||
      this.snapPointPx !== snapPointBeforePx ||
      after.viewPx !== before.viewPx ||
      after.sign !== before.sign ||
      after.isVertical !== before.isVertical;
    if (hasMoved) {
      this.scrollToCurrent('instant');
    } else if (after !== before) {
      this.track.stay();
      this.#allowRestAtCurrent();
    }
    return hasMoved;
  }

  /** Whether a change of layout may scroll the track away from the current slide, even if its snap point stays put. */
  #mayHaveScrolledSince(before: TrackLayout): boolean {
    const { layout } = this;
    if (layout === before) return false;
    // Chromium aims a smooth scroll from the left end, where the last slide is, and will not aim it again.
    if (this.#scroll.isSmoothScrolling && layout.sign < 0) return true;
    if (!this.#isAtRest || this.#scroll.isActive) return false;
    // The slides have just been gathered into one place, or spread out again.
    if (layout.isFading !== before.isFading) return true;
    // Removing a slide can scroll the track, even if another has taken its place since.
    const slides = new Set(layout.slides);
    return before.slides.some((slide) => !slides.has(slide));
  }

  #restingIndexOf(index: number): number {
    return restingIndexOf(this.layout, clamp(index, 0, this.lastIndex));
  }

  #allowRestAtCurrent(): void {
    const isPage = !this.#hasSlides || this.layout.pages.includes(this.index);
    this.track.setExtraSnapPoint(isPage ? undefined : this.snapPoint);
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
    this.#allowRestAtCurrent();
    this.#scheduleRecentring();
    this.#scroll.onScrollEnd();
    // Chromium's compositor may have been snapping to the old layout, and then does not snap again.
    const mayBeStranded = this.#wasResized && this.track.reportsScrollEnd && !this.#scroll.isActive;
    this.#wasResized = false;
    if (mayBeStranded && !this.track.isAtSnapPoint) this.scrollToCurrent();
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
    if (!this.#hasSlides || this.track.snapPointNear(positionPx) === this.snapPoint) return;
    // A change of layout scrolls too, and must not be taken for the user's input.
    const hasLayoutMoved = this.measure();
    if (hasLayoutMoved || !this.#hasSlides) return;
    this.#pendingIndex = undefined;
    this.#setSnapPoint(this.track.nearestSnapPoint);
    if (isNearScrollEnd(this.layout, this.snapPoint) && !this.#isDragged) this.recentre();
  }
}
