import { parseScrollRange, signalAt, signalRamp, type ScrollRest, type SignalRamp } from '../../pose/scroll-range.js';
import { lengthInPx } from '../../shared/animated-style.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { elementNamedBy, windowOf } from '../../shared/tree.js';
import type { InputReading, PlayableSource, Playback } from '../source.js';
import { boxInView, geometryAlong, scrolledAlong, watchPosition } from './scroll-box.js';
import { findScroller, listenToAncestors, movesWithScroll, type Axis, type Scroller } from './scroller.js';

export interface ScrollSettings {
  /** As CSS's `animation-range`. */
  readonly scrollRange: string;
  readonly scrollRest: ScrollRest;
  /** The id of the element to measure; empty for the stack. */
  readonly scrollSubject: string;
  readonly duration: number;
}

/** How the signal follows one axis that scrolls. */
export interface AxisRamp extends SignalRamp {
  readonly axis: Axis;
  readonly direction: number;
  /** The scroll position at which it was measured. */
  readonly scrolledPx: number;
}

export interface ScrollMeasurement extends Pick<ScrollSettings, 'scrollRange' | 'scrollRest'> {
  readonly scroller: Scroller;
  readonly ramps: readonly AxisRamp[];
  /** False in something sticky or fixed, where the ramps change as the page scrolls. */
  readonly movesWithScroll: boolean;
  readonly contentHeightPx: number;
}

const AXES = ['x', 'y'] as const;
const SIGNAL_OF = { x: 'scrollX', y: 'scrollY' } as const;
/** After this long with no scrolling and no frame, the subject is watched for moves of any other cause. */
const IDLE_MS = 150;
const UNNOTICED_PX = 0.25;
/** Enough for the curves of `decelerate` and of multiplied stops. */
const PLAYBACK_STEPS = 24;

function isSameRamp(first: AxisRamp, second?: AxisRamp): boolean {
  return (
    first.axis === second?.axis && Math.hypot(first.fromPx - second.fromPx, first.toPx - second.toPx) < UNNOTICED_PX
  );
}

function isSameMeasurement(first: ScrollMeasurement, second?: ScrollMeasurement): boolean {
  return (
    first.scroller.element === second?.scroller.element &&
    first.movesWithScroll === second.movesWithScroll &&
    first.ramps.length === second.ramps.length &&
    first.ramps.every((ramp, index) => isSameRamp(ramp, second.ramps[index]))
  );
}

/** The position of a stack, or of its subject, in its scroller. It can be read while it is not connected. */
export class ScrollInput implements PlayableSource {
  /** Runs when a ramp or the scroller has changed. Scrolling alone, eased or not, does not run it. */
  onRampChange: (() => void) | undefined;

  readonly #host: HTMLElement;
  readonly #settings: ScrollSettings;
  #subject: HTMLElement;
  #listenedTo: HTMLElement | undefined;
  #last: ScrollMeasurement | undefined;
  /** While this is set, no listener has seen a reason to doubt the last measurement. */
  #isTrusted = false;
  #wake: (() => void) | undefined;
  #isPlayedNatively = false;
  #wasBusy = false;
  #idleTimer: number | undefined;
  #unsubscribe: Unsubscribe | undefined;
  #unwatchPosition: Unsubscribe | undefined;

  constructor(host: HTMLElement, settings: ScrollSettings) {
    this.#host = host;
    this.#subject = host;
    this.#settings = settings;
  }

  connect(wake: () => void): Unsubscribe {
    this.#wake = wake;
    this.#listen();
    return () => {
      this.#wake = undefined;
      this.#isTrusted = false;
      this.#unsubscribe?.();
      this.#unwatchPosition?.();
      clearTimeout(this.#idleTimer);
      this.#idleTimer = undefined;
    };
  }

  read(): InputReading {
    this.#findSubject();
    if (this.#subject !== this.#listenedTo) this.#listen();
    const { scroller, ramps } = this.#reusableMeasurement() ?? this.#measure(this.#trustedScroller);
    if (this.#wake) this.#noteBusy();
    const reading = { scrollX: 0, scrollY: 0 };
    for (const ramp of ramps) {
      reading[SIGNAL_OF[ramp.axis]] = ramp.direction * signalAt(scrolledAlong(ramp.axis, scroller), ramp);
    }
    return reading;
  }

  /** Measures afresh, whether or not it is connected. */
  measure(): ScrollMeasurement {
    this.#findSubject();
    // Listeners move in the next frame: an observer made while one is reporting would be reported as a loop.
    if (this.#subject !== this.#listenedTo) this.#wake?.();
    return this.#measure();
  }

  startPlayback(): Playback | undefined {
    const { ScrollTimeline } = windowOf(this.#host);
    const last = this.#last;
    const [ramp, otherAxis] = last?.ramps ?? [];
    if (!ScrollTimeline || !last?.movesWithScroll || !ramp || otherAxis || this.#settings.duration > 0)
      return undefined;
    const startPx = Math.max(ramp.fromPx, 0);
    const lengthPx = ramp.toPx - startPx;
    // Chromium draws a timeline that scrolls from the right from the wrong end.
    if (ramp.direction < 0 || lengthPx < 1) return undefined;
    this.#isPlayedNatively = true;
    const range = { rangeStart: `${startPx}px`, rangeEnd: `${ramp.toPx}px` };
    return {
      readingAt: (progress) => ({ [SIGNAL_OF[ramp.axis]]: signalAt(startPx + progress * lengthPx, ramp) }),
      steps: PLAYBACK_STEPS,
      timing: { timeline: new ScrollTimeline({ source: last.scroller.element, axis: ramp.axis }), ...range },
      release: () => {
        this.#isPlayedNatively = false;
      },
    };
  }

  get #trustedScroller(): Scroller | undefined {
    return this.#isTrusted ? this.#last?.scroller : undefined;
  }

  #findSubject(): void {
    const id = this.#settings.scrollSubject;
    this.#subject = id ? elementNamedBy(this.#host, 'scroll-subject', id) : this.#host;
  }

  /** Scrolling alone changes no ramp, so most frames need only the scroll position. */
  #reusableMeasurement(): ScrollMeasurement | undefined {
    const last = this.#last;
    if (!this.#isTrusted || !last?.movesWithScroll || last.ramps.length === 0) return undefined;
    const { element, isPage, x } = last.scroller;
    // An endless carousel moves its slides as it scrolls.
    const mayLoop = !isPage && x !== 0;
    const { scrollRange, scrollRest } = this.#settings;
    const hasSameSettings = last.scrollRange === scrollRange && last.scrollRest === scrollRest;
    return !mayLoop && hasSameSettings && last.contentHeightPx === element.scrollHeight ? last : undefined;
  }

  /** Wakes the stack if the result differs from the last one. */
  #measure(scroller = findScroller(this.#subject)): ScrollMeasurement {
    const previous = this.#last;
    const { scrollRange, scrollRest } = this.#settings;
    const next = {
      scroller,
      ramps: this.#rampsIn(scroller),
      movesWithScroll: movesWithScroll(this.#subject, scroller),
      contentHeightPx: scroller.element.scrollHeight,
      scrollRange,
      scrollRest,
    };
    this.#last = next;
    this.#isTrusted = this.#wake !== undefined;
    if (!isSameMeasurement(next, previous)) {
      this.#wake?.();
      if (next.movesWithScroll || previous?.movesWithScroll) this.onRampChange?.();
    }
    return next;
  }

  #rampsIn(scroller: Scroller): AxisRamp[] {
    const subject = this.#subject;
    const range = parseScrollRange(this.#settings.scrollRange);
    const box = boxInView(subject, scroller);
    const hasBox = box.width > 0 || box.height > 0;
    if (!range || !hasBox) return [];
    return AXES.filter((axis) => scroller[axis] !== 0).map((axis) => {
      const geometry = geometryAlong(axis, box, scroller);
      const ramp = signalRamp(geometry, range, this.#settings.scrollRest, (length) => lengthInPx(subject, length, 0));
      return { ...ramp, axis, direction: scroller[axis], scrolledPx: geometry.scrolledPx };
    });
  }

  #listen(): void {
    this.#unsubscribe?.();
    this.#isTrusted = false;
    this.#listenedTo = this.#subject;
    if (!this.#wake) return;
    const subject = this.#subject;
    const view = windowOf(subject);
    let unsubscribeScrolls = listenToAncestors(subject, this.#onScroll);
    // Content that loads late moves the subject without any scrolling, and may put a new scroller round it.
    const onLayout = (): void => {
      unsubscribeScrolls();
      unsubscribeScrolls = listenToAncestors(subject, this.#onScroll);
      this.measure();
    };
    const observer = new view.ResizeObserver(onLayout);
    for (const element of [subject, view.document.body ?? subject]) observer.observe(element);
    this.#unsubscribe = unsubscribeAll(
      listen(view, 'resize', onLayout),
      () => unsubscribeScrolls(),
      () => observer.disconnect(),
    );
  }

  readonly #onScroll = (scrolled: Node): void => {
    const scroller = this.#trustedScroller;
    const expected = scroller?.isPage ? this.#host.ownerDocument : scroller?.element;
    this.#noteBusy();
    if (!this.#isPlayedNatively) this.#wake?.();
    if (scrolled !== expected) this.measure();
  };

  #noteBusy(): void {
    this.#unwatchPosition?.();
    this.#unwatchPosition = undefined;
    // One timer that looks again is cheaper than a new one in every frame.
    this.#wasBusy = this.#idleTimer !== undefined;
    this.#idleTimer ??= setTimeout(this.#onIdleTimer, IDLE_MS);
  }

  readonly #onIdleTimer = (): void => {
    this.#idleTimer = undefined;
    if (this.#wasBusy) return this.#noteBusy();
    const scroller = this.#trustedScroller ?? findScroller(this.#subject);
    this.#unwatchPosition = watchPosition(this.#subject, scroller, () => this.measure());
  };
}
