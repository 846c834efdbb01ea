import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { listen, type Stop } from '../../shared/listen.js';
import { motionPreference } from '../../engine/motion-preference.js';
import { frameIn } from './slide.js';
import { edgesOf, nearestStop, SAME_PLACE_PX, stopsOf } from './stops.js';

/** The elements that take part in the layout, seen through wrappers such as the `<p>` of a CMS. */
function unwrap(element: Element): Element[] {
  if (element.localName === 'br') return [];
  return getComputedStyle(element).display === 'contents' ? [...element.children].flatMap(unwrap) : [element];
}

/** The native scroller. Keeps its position and the index in step, whichever of the two moves. */
export class Track implements ReactiveController {
  readonly scroller = document.createElement('div');
  /** Its size depends on the text direction and the orientation, which turns a change of either into a resize. */
  readonly probe = document.createElement('i');
  slides: Element[] = [];
  edgesPx = [0];
  stopsPx: number[] = [];
  viewPx = 0;
  isVertical = false;
  /** −1 where the slides run from right to left. */
  sign = 1;
  index = 0;

  readonly #host: ControllerHost;
  readonly #slot = this.scroller.appendChild(document.createElement('slot'));
  readonly #resizes = new ResizeObserver(() => this.measure());
  readonly #mutations = new MutationObserver(() => this.#watch());
  /** An index that was asked for before its slide arrived. */
  #awaited: number | undefined;
  /** Where a scroll of our own set out, or NaN once it has left. The slides that it passes do not become current. */
  #departurePx: number | undefined;
  /** By a finger or a wheel, since that scroll was asked for. */
  #wasTouched = false;
  #stopListeningForTouch: Stop | undefined;

  constructor(host: ControllerHost) {
    const { scroller } = this;
    this.#host = host;
    host.addController(this);
    listen(scroller, 'slotchange', () => this.#watch());
    listen(scroller, 'scroll', () => this.#follow());
    listen(scroller, 'scrollend', () => {
      // The end of an earlier scroll can be reported after ours has been asked for, in Firefox even after it has left.
      if (this.#departurePx === undefined || this.#isAt(this.#departurePx)) return;
      if (this.#wasTouched || this.#isAt(this.stopsPx[this.nearest]!)) {
        this.#departurePx = undefined;
        this.#follow();
      }
      this.settle();
    });
  }

  get lastIndex(): number {
    return this.stopsPx.length - 1;
  }

  /** The distance scrolled from the first slide, whichever way the slides run. */
  get positionPx(): number {
    return this.isVertical ? this.scroller.scrollTop : this.scroller.scrollLeft * this.sign;
  }

  get nearest(): number {
    return nearestStop(this.stopsPx, this.positionPx);
  }

  hostConnected(): void {
    this.#mutations.observe(this.#host, { childList: true, subtree: true });
    this.#watch();
  }

  hostDisconnected(): void {
    this.#mutations.disconnect();
    this.#resizes.disconnect();
    // Browsers forget the scroll position of a removed element.
    this.viewPx = 0;
  }

  /** Goes to a slide, or as near as there are slides. If it `waits`, it goes on as more of them arrive. */
  goTo(index: number, waits?: boolean): void {
    this.measure();
    this.#awaited = (waits || this.lastIndex < 0) && index > this.lastIndex ? index : undefined;
    if (this.#setIndex(index)) this.settle();
  }

  /** Scrolls to the current slide. */
  settle(isSmooth = motionPreference().allows()): void {
    const stopPx = this.stopsPx[this.index] ?? 0;
    this.#departurePx = this.positionPx;
    this.#wasTouched = false;
    // The visitor may take over, so that it never arrives. Listening at rest too would add a seventh to a swipe's cost.
    this.#stopListeningForTouch ??= listen(this.scroller, 'touchstart touchend wheel', () => {
      this.#wasTouched = true;
      if (this.scroller.onscrollend === undefined) this.#arrive();
    });
    this.#scrollTo(stopPx, isSmooth);
    if (this.#isAt(stopPx)) this.#arrive();
  }

  /** Holds the track between two stops, until `settle` is called. */
  dragTo(positionPx: number): void {
    this.#departurePx = undefined;
    this.#scrollTo(positionPx);
  }

  /** Reads the layout afresh. If that has moved the current slide, puts it back in view and returns true. */
  measure(): boolean {
    if (!this.#host.isConnected) return false;
    const { scroller } = this;
    const { flexDirection, direction } = getComputedStyle(scroller);
    const isVertical = flexDirection === 'column';
    // Computed sizes, unlike rectangles, ignore transforms. While hidden, any equal sizes keep the index working.
    const sizeOf = (element: Element): number =>
      scroller.clientWidth ? parseFloat(getComputedStyle(element)[isVertical ? 'height' : 'width']) || 0 : 9;
    const current = this.slides[this.index]!;
    const layoutBefore = this.#layout();

    this.isVertical = isVertical;
    this.sign = direction === 'rtl' && !isVertical ? -1 : 1;
    this.slides = this.#children().filter((child) => getComputedStyle(child).display !== 'none');
    this.viewPx = sizeOf(scroller);
    this.edgesPx = edgesOf(this.slides.map(sizeOf));
    this.stopsPx = stopsOf(this.edgesPx, this.viewPx);
    this.#setIndex(this.#awaited ?? (this.slides.includes(current) ? this.slides.indexOf(current) : this.index));
    if (this.index === this.#awaited && this.lastIndex >= 0) this.#awaited = undefined;
    this.#host.requestUpdate();

    const hasMoved = this.#layout() !== layoutBefore || this.slides[this.index] !== current;
    if (hasMoved) this.settle(false);
    return hasMoved;
  }

  #layout(): string {
    return [this.stopsPx[this.index], this.viewPx, this.sign, this.isVertical].join();
  }

  #children(): Element[] {
    return this.#slot.assignedElements({ flatten: true }).flatMap(unwrap);
  }

  #watch(): void {
    if (!this.#host.isConnected) return;
    this.#resizes.disconnect();
    // Each one is reported once at the start, which is what has them measured.
    for (const element of [this.scroller, this.probe, ...this.#children()]) {
      this.#resizes.observe(element);
      this.#resizes.observe(frameIn(element) ?? element);
    }
  }

  #setIndex(index: number): boolean {
    const previous = this.index;
    this.index = Math.max(this.lastIndex < 0 ? index : Math.min(index, this.lastIndex), 0);
    if (this.index === previous) return false;
    this.#host.requestUpdate();
    return true;
  }

  #follow(): void {
    if (this.#departurePx !== undefined) {
      if (!this.#isAt(this.#departurePx)) this.#departurePx = NaN;
      if (this.#isAt(this.stopsPx[this.index]!)) this.#arrive();
      return;
    }
    // A change of layout scrolls too, and must not pass for the visitor's doing.
    if (this.nearest === this.index || this.measure() || this.lastIndex < 0) return;
    this.#awaited = undefined;
    this.#setIndex(this.nearest);
  }

  #arrive(): void {
    this.#departurePx = undefined;
    this.scroller.style.scrollSnapType = '';
    this.#stopListeningForTouch?.();
    this.#stopListeningForTouch = undefined;
  }

  #isAt(positionPx: number): boolean {
    return Math.abs(this.positionPx - positionPx) < SAME_PLACE_PX;
  }

  #scrollTo(positionPx: number, isSmooth?: boolean): void {
    // Until it arrives. WebKit would snap at any layout on the way, and so stop short.
    this.scroller.style.scrollSnapType = 'none';
    this.scroller.scrollTo({
      [this.isVertical ? 'top' : 'left']: positionPx * this.sign,
      behavior: isSmooth ? 'smooth' : 'instant',
    });
  }
}
