import { signalAt, parseScrollRange, signalRamp, type ScrollRange } from '../../pose/scroll-range.js';
import type { ScrollRest, SignalRamp } from '../../pose/scroll-range.js';
import { lengthInPx } from '../../shared/animated-style.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { elementNamedBy, windowOf } from '../../shared/tree.js';
import { boxInView, geometryAlong, watchPosition } from './scroll-box.js';
import { findScroller, listenToAncestors, movesWithScroll, type Scroller } from './scroller.js';
import type { InputReading, PlayableSource, Playback } from '../source.js';

export interface ScrollSettings {
  /** As CSS's `animation-range`. */
  readonly scrollRange: string;
  readonly scrollRest: ScrollRest;
  /** The id of the element to measure; empty for the stack. */
  readonly scrollSubject: string;
  readonly duration: number;
}

/** One axis that scrolls. */
interface AxisRamp extends SignalRamp {
  readonly axis: 'x' | 'y';
  readonly direction: number;
  readonly scrolledPx: number;
}

const AXES = ['x', 'y'] as const;
const SIGNAL_OF = { x: 'scrollX', y: 'scrollY' } as const;
/** After this long with no scrolling and no frame, the subject is watched for moves of any other cause. */
const IDLE_MS = 150;
const UNNOTICED_PX = 0.25;
/** Enough for the curves of `decelerate` and of multiplied stops. */
const PLAYBACK_STEPS = 24;

function isSameRamp(first: AxisRamp, second?: AxisRamp): boolean {
  return !!second && Math.hypot(first.fromPx - second.fromPx, first.toPx - second.toPx) < UNNOTICED_PX;
}

/** The position of a stack, or of its subject, in its scroller. It can be read while it is not connected. */
export class ScrollInput implements PlayableSource {
  readonly #host: HTMLElement;
  readonly #settings: ScrollSettings;
  #range: { text: string; parsed: ScrollRange | undefined } | undefined;
  #subject: HTMLElement;
  #scroller: Scroller | undefined;
  #ramps: AxisRamp[] = [];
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
      this.#scroller = undefined;
      this.#unsubscribe?.();
      this.#unwatchPosition?.();
      clearTimeout(this.#idleTimer);
      this.#idleTimer = undefined;
    };
  }

  read(): InputReading {
    const subject = this.#findSubject();
    if (subject !== this.#subject) {
      this.#subject = subject;
      this.#listen();
    }
    const ramps = this.#measure();
    // A native animation keeps the ramps that it was made from.
    if (!this.#isPlayedNatively) this.#ramps = ramps;
    if (this.#wake) this.#noteBusy();
    else this.#scroller = undefined;
    const reading = { scrollX: 0, scrollY: 0 };
    for (const each of ramps) reading[SIGNAL_OF[each.axis]] = each.direction * signalAt(each.scrolledPx, each);
    return reading;
  }

  startPlayback(): Playback | undefined {
    const { ScrollTimeline } = windowOf(this.#host);
    const [measure, otherAxis] = this.#ramps;
    const scroller = this.#scroller;
    if (!ScrollTimeline || !scroller || !measure || otherAxis || this.#settings.duration > 0) return undefined;
    const startPx = Math.max(measure.fromPx, 0);
    const lengthPx = measure.toPx - startPx;
    // Chromium draws a timeline that scrolls from the right from the wrong end.
    if (measure.direction < 0 || lengthPx < 1 || !movesWithScroll(this.#subject, scroller)) return undefined;
    this.#isPlayedNatively = true;
    const range = { rangeStart: `${startPx}px`, rangeEnd: `${measure.toPx}px` };
    return {
      readingAt: (progress) => ({ [SIGNAL_OF[measure.axis]]: signalAt(startPx + progress * lengthPx, measure) }),
      steps: PLAYBACK_STEPS,
      timing: { timeline: new ScrollTimeline({ source: scroller.element, axis: measure.axis }), ...range },
      release: () => {
        this.#isPlayedNatively = false;
      },
    };
  }

  #findSubject(): HTMLElement {
    const id = this.#settings.scrollSubject;
    return id ? elementNamedBy(this.#host, 'scroll-subject', id) : this.#host;
  }

  #measure(): AxisRamp[] {
    const { scrollRange: text, scrollRest } = this.#settings;
    const subject = this.#subject;
    if (this.#range?.text !== text) this.#range = { text, parsed: parseScrollRange(text) };
    const range = this.#range.parsed;
    this.#scroller ??= findScroller(subject);
    const scroller = this.#scroller;
    const box = boxInView(subject, scroller);
    const hasBox = box.width > 0 || box.height > 0;
    if (!range || !hasBox) return [];
    return AXES.filter((axis) => scroller[axis] !== 0).map((axis) => {
      const geometry = geometryAlong(axis, box, scroller);
      const ramp = signalRamp(geometry, range, scrollRest, (length) => lengthInPx(subject, length, 0));
      return { ...ramp, axis, direction: scroller[axis], scrolledPx: geometry.scrolledPx };
    });
  }

  #listen(): void {
    this.#unsubscribe?.();
    this.#scroller = undefined;
    if (!this.#wake) return;
    const subject = this.#subject;
    const view = windowOf(subject);
    let unsubscribeScrolls = listenToAncestors(subject, this.#onScroll);
    // Content that loads late moves the subject without any scrolling, and may put a new scroller round it.
    const onLayout = (): void => {
      unsubscribeScrolls();
      unsubscribeScrolls = listenToAncestors(subject, this.#onScroll);
      this.#wakeIfMoved();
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
    const expected = this.#scroller?.isPage ? this.#host.ownerDocument : this.#scroller?.element;
    this.#noteBusy();
    if (!this.#isPlayedNatively) this.#wake?.();
    if (scrolled !== expected) this.#wakeIfMoved();
  };

  /** Scrolling alone changes no ramp, so one that has changed means that the subject has moved or been resized. */
  #wakeIfMoved(): void {
    this.#scroller = undefined;
    const ramps = this.#measure();
    const isInPlace =
      ramps.length === this.#ramps.length && ramps.every((each, index) => isSameRamp(each, this.#ramps[index]));
    if (!isInPlace || this.#findSubject() !== this.#subject) this.#wake?.();
  }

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
    this.#scroller ??= findScroller(this.#subject);
    this.#unwatchPosition = watchPosition(this.#subject, this.#scroller, () => this.#wakeIfMoved());
  };
}
