import { listen } from '../../shared/listen.js';
import { Topic } from '../../shared/topic.js';
import { unchangedRangeOf } from './geometry.js';
import { EMPTY_LAYOUT, isSameLayout, readLayout, type LayoutOptions, type TrackLayout } from './layout.js';
import { pageSnapPointsOf } from './pages.js';
import { SnapMarkers } from './snap-markers.js';
import { nearestSnapPoint, SAME_PLACE_PX, type ActiveSnapPoints } from './snap-points.js';
import { Spacers } from './spacers.js';

/** Where there is no `scrollend` event, this long without a scroll counts as one. */
const SCROLL_END_DELAY_MS = 150;

/** The native scroll container that holds the slides, with positions counted from its start whichever way the slides run. */
export class Track {
  readonly element = document.createElement('div');
  readonly slot = this.element.appendChild(document.createElement('slot'));
  readonly gapProbe = this.element.appendChild(document.createElement('div'));
  readonly reportsScrollEnd = this.element.onscrollend !== undefined;
  /** Fires when the position or the layout has changed, in time for the frame that shows it. */
  readonly moves = new Topic();
  /** Fires with `moves`, but only if a slide may have entered the view, left it or changed cycles. */
  readonly visibilityChanges = new Topic();
  /** Fires when scrolling has ended. */
  readonly scrollEnds = new Topic();
  /** The same object for as long as nothing in it changes. */
  layout: TrackLayout = EMPTY_LAYOUT;
  /** The position when `moves` last fired. Reading it costs no layout. */
  lastPositionPx = 0;
  /** Those of the pages, and the extra one if there is one. */
  activeSnapPoints: ActiveSnapPoints = { snapPoints: [], positionsPx: [] };
  /** In a fade, a jump takes the place of each smooth scroll. This is told first, and which way: 1 is forward. */
  onFadeStart: ((direction: number) => void) | undefined;

  readonly #spacers = new Spacers(this.slot);
  readonly #markers = new SnapMarkers(this.#spacers.scrollRange);
  #extraSnapPoint: number | undefined;
  /** Where `visibilityChanges` last fired, and how far from there it need not fire again. */
  #lastVisibilityChange = { positionPx: 0, rangePx: 0 };
  #scrollEndTimer: number | undefined;
  /** The target of the last smooth scroll. */
  #lastTargetPx: number | undefined;

  constructor(onScroll: (positionPx: number) => void) {
    const { element } = this;
    element.className = 'scroller';
    this.gapProbe.className = 'gap-probe';
    element.setAttribute('role', 'group');
    listen(element, 'scroll', () => {
      this.#reportMove();
      onScroll(this.lastPositionPx);
      this.#emulateScrollEnd();
    });
    listen(element, 'scrollend', this.scrollEnds.notify);
  }

  get positionPx(): number {
    return this.layout.isVertical ? this.element.scrollTop : this.element.scrollLeft * this.layout.sign;
  }

  get nearestSnapPoint(): number {
    return this.snapPointNear(this.positionPx);
  }

  get isAtSnapPoint(): boolean {
    return this.isAt(this.layout.snapPointsPx[this.nearestSnapPoint]);
  }

  snapPointNear(positionPx: number): number {
    const { snapPoints, positionsPx } = this.activeSnapPoints;
    return snapPoints[nearestSnapPoint(positionsPx, positionPx)] ?? 0;
  }

  isAt(positionPx: number | undefined): boolean {
    return positionPx !== undefined && Math.abs(this.positionPx - positionPx) < SAME_PLACE_PX;
  }

  /** After a change, call `scrollTo` or `stay`. Only then is it reported, so that no work is done for a stale position. */
  measure(options: LayoutOptions): void {
    const layout = readLayout(this, options, this.layout);
    if (isSameLayout(layout, this.layout)) return;
    this.layout = layout;
    this.#extraSnapPoint = undefined;
    this.#updateActiveSnapPoints();
    const usesMarkers = layout.isLooping || layout.limitsFling;
    const { classList } = this.element;
    classList.toggle('centred', layout.isCentred);
    classList.toggle('looping', layout.isLooping);
    classList.toggle('snaps-to-markers', usesMarkers);
    classList.toggle('limits-fling', layout.limitsFling);
    this.#spacers.update(layout);
    this.#markers.reset(usesMarkers ? this.activeSnapPoints.positionsPx : [], layout.isVertical);
    this.#lastVisibilityChange.rangePx = 0;
  }

  /** Keeps the scroll position under a new layout. */
  stay(): void {
    this.#markers.createNear(this.lastPositionPx);
    this.#reportMove();
  }

  /** Lets the track rest at one snap point that is no page, as for a slide that the step skips. */
  setExtraSnapPoint(snapPoint: number | undefined): void {
    if (snapPoint === this.#extraSnapPoint) return;
    this.#extraSnapPoint = snapPoint;
    this.#markers.setExtra(snapPoint === undefined ? undefined : this.layout.snapPointsPx[snapPoint]);
    this.#updateActiveSnapPoints();
  }

  /** Browsers forget the scroll position of a removed element, so the next measure has to find a change. */
  invalidate(): void {
    clearTimeout(this.#scrollEndTimer);
    this.layout = { ...this.layout, viewPx: 0 };
  }

  /** Snapping is off until `resumeSnapping`. WebKit would snap at any layout on the way, and so stop short. */
  scrollTo(positionPx: number, behavior: ScrollBehavior): void {
    if (behavior === 'smooth' && this.layout.isFading) {
      if (!this.isAt(positionPx)) this.onFadeStart?.(Math.sign(positionPx - this.positionPx));
      return this.scrollTo(positionPx, 'instant');
    }
    this.element.style.scrollSnapType = 'none';
    // Before the scroll: with markers that arrive after it, Firefox snaps to the first of them.
    this.#markers.createNear(positionPx);
    if (behavior === 'smooth') this.#resetSmoothTarget(positionPx);
    this.#scrollElementTo(positionPx, behavior);
    this.#reportMove();
    if (behavior === 'smooth') this.#emulateScrollEnd();
  }

  jumpBy(distancePx: number): void {
    const { scrollSnapType } = this.element.style;
    this.scrollTo(this.positionPx + distancePx, 'instant');
    this.element.style.scrollSnapType = scrollSnapType;
  }

  resumeSnapping(): void {
    this.element.style.scrollSnapType = '';
  }

  #updateActiveSnapPoints(): void {
    const snapPoints = pageSnapPointsOf(this.layout);
    if (this.#extraSnapPoint !== undefined) {
      snapPoints.push(this.#extraSnapPoint);
      snapPoints.sort((a, b) => a - b);
    }
    this.activeSnapPoints = { snapPoints, positionsPx: snapPoints.map((each) => this.layout.snapPointsPx[each]!) };
  }

  #scrollElementTo(positionPx: number, behavior: ScrollBehavior): void {
    const { isVertical, sign } = this.layout;
    this.element.scrollTo(isVertical ? { top: positionPx, behavior } : { left: positionPx * sign, behavior });
  }

  /** Chromium ignores a smooth scroll to the same place as the last, even if that one has just been stopped. */
  #resetSmoothTarget(positionPx: number): void {
    const isRepeat = positionPx === this.#lastTargetPx && !this.isAt(positionPx);
    if (isRepeat) this.#scrollElementTo((this.positionPx + positionPx) / 2, 'smooth');
    if (!this.isAt(positionPx)) this.#lastTargetPx = positionPx;
  }

  #reportMove(): void {
    const { positionPx } = this;
    this.lastPositionPx = positionPx;
    this.moves.notify();
    if (Math.abs(positionPx - this.#lastVisibilityChange.positionPx) < this.#lastVisibilityChange.rangePx) return;
    this.#lastVisibilityChange = { positionPx, rangePx: unchangedRangeOf(this.layout, positionPx) };
    this.visibilityChanges.notify();
  }

  #emulateScrollEnd(): void {
    clearTimeout(this.#scrollEndTimer);
    if (!this.reportsScrollEnd) this.#scrollEndTimer = setTimeout(this.scrollEnds.notify, SCROLL_END_DELAY_MS);
  }
}
