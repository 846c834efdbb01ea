import { listen } from '../../shared/listen.js';
import { Topic } from '../../shared/topic.js';
import { slackOf, type Wishes } from './geometry.js';
import { EMPTY_LAYOUT, isSameLayout, readLayout, type TrackLayout } from './layout.js';
import { Runway } from './runway.js';
import { nearestStop, SAME_PLACE_PX } from './snap-points.js';

/** Where there is no `scrollend` event, this long without a scroll stands for it. */
const QUIET_MS = 150;

/** The native scroller, with positions counted from its start whichever way the slides run. */
export class Track {
  readonly element = document.createElement('div');
  readonly slot = this.element.appendChild(document.createElement('slot'));
  readonly reportsScrollEnd = this.element.onscrollend !== undefined;
  /** Fires when the position or the layout has changed, in time for the frame that shows it. */
  readonly moves = new Topic();
  /** Fires with `moves`, but only if a slide may have entered the view, left it or changed laps. */
  readonly crossings = new Topic();
  /** Fires when scrolling has ended. */
  readonly rests = new Topic();
  /** The same object for as long as nothing in it changes. */
  layout: TrackLayout = EMPTY_LAYOUT;
  /** The position when `moves` last fired. Reading it costs no layout. */
  lastPositionPx = 0;

  readonly #runway = new Runway(this.slot);
  /** Where `crossings` last fired, and how far from there it need not fire again. */
  #lastCrossing = { positionPx: 0, slackPx: 0 };
  #quietTimer: number | undefined;
  /** Where the last smooth scroll was bound. */
  #lastAimPx: number | undefined;

  constructor(onScroll: (positionPx: number) => void) {
    const { element } = this;
    element.className = 'scroller';
    element.tabIndex = 0;
    element.setAttribute('role', 'group');
    listen(element, 'scroll', () => {
      this.#reportMove();
      onScroll(this.lastPositionPx);
      this.#awaitQuiet();
    });
    listen(element, 'scrollend', this.rests.notify);
  }

  get positionPx(): number {
    return this.layout.isVertical ? this.element.scrollTop : this.element.scrollLeft * this.layout.sign;
  }

  get nearestStop(): number {
    return nearestStop(this.layout.stopsPx, this.positionPx);
  }

  get isAtStop(): boolean {
    return this.isAt(this.layout.stopsPx[this.nearestStop]);
  }

  isAt(positionPx: number | undefined): boolean {
    return positionPx !== undefined && Math.abs(this.positionPx - positionPx) < SAME_PLACE_PX;
  }

  measure(wishes: Wishes): void {
    const layout = readLayout(this.element, this.slot, wishes);
    if (isSameLayout(layout, this.layout)) return;
    this.layout = layout;
    this.element.classList.toggle('centred', layout.isCentred);
    this.element.classList.toggle('endless', layout.isEndless);
    this.#runway.build(layout);
    this.#lastCrossing.slackPx = 0;
    this.#reportMove();
  }

  /** Browsers forget the scroll position of a removed element, so the next measure has to find a change. */
  forget(): void {
    clearTimeout(this.#quietTimer);
    this.layout = { ...this.layout, viewPx: 0 };
  }

  /** Snapping is off until `resumeSnapping`. WebKit would snap at any layout on the way, and so stop short. */
  scrollTo(positionPx: number, behavior: ScrollBehavior): void {
    this.element.style.scrollSnapType = 'none';
    if (behavior === 'smooth') this.#renewAim(positionPx);
    this.#aimAt(positionPx, behavior);
    this.#reportMove();
    if (behavior === 'smooth') this.#awaitQuiet();
  }

  jumpBy(distancePx: number): void {
    const { scrollSnapType } = this.element.style;
    this.scrollTo(this.positionPx + distancePx, 'instant');
    this.element.style.scrollSnapType = scrollSnapType;
  }

  resumeSnapping(): void {
    this.element.style.scrollSnapType = '';
  }

  #aimAt(positionPx: number, behavior: ScrollBehavior): void {
    const { isVertical, sign } = this.layout;
    this.element.scrollTo(isVertical ? { top: positionPx, behavior } : { left: positionPx * sign, behavior });
  }

  /** Chromium ignores a smooth scroll to the same place as the last, even if that one has just been stopped. */
  #renewAim(positionPx: number): void {
    const isRepeat = positionPx === this.#lastAimPx && !this.isAt(positionPx);
    if (isRepeat) this.#aimAt((this.positionPx + positionPx) / 2, 'smooth');
    if (!this.isAt(positionPx)) this.#lastAimPx = positionPx;
  }

  #reportMove(): void {
    const { positionPx } = this;
    this.lastPositionPx = positionPx;
    this.moves.notify();
    if (Math.abs(positionPx - this.#lastCrossing.positionPx) < this.#lastCrossing.slackPx) return;
    this.#lastCrossing = { positionPx, slackPx: slackOf(this.layout, positionPx) };
    this.crossings.notify();
  }

  #awaitQuiet(): void {
    clearTimeout(this.#quietTimer);
    if (!this.reportsScrollEnd) this.#quietTimer = setTimeout(this.rests.notify, QUIET_MS);
  }
}
