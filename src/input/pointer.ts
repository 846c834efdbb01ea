import { listen, stopAll, type Stop } from '../shared/listen.js';
import { warn } from '../shared/warn.js';
import type { InputReading, InputSource } from './source.js';

export interface PointerSettings {
  readonly pointerArea: string;
  readonly referencePosition: readonly number[];
  readonly resets: boolean;
}

export interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/** Capturing, so that content which stops an event's propagation does not freeze the pose. */
const OPTIONS = { passive: true, capture: true };

/** The pointer signals for a point in a box. */
export function pointerSignals(
  { clientX, clientY }: Point,
  box: DOMRect,
  [referenceX = 0.5, referenceY = 0.5]: readonly number[],
): { pointerX: number; pointerY: number } {
  const signal = (at: number, reference: number): number => (at - reference) / Math.max(reference, 1 - reference);
  return {
    pointerX: signal((clientX - box.left) / box.width, referenceX),
    pointerY: signal((clientY - box.top) / box.height, referenceY),
  };
}

function contains(box: DOMRect, { clientX: x, clientY: y }: Point): boolean {
  // Some browsers round a pointer's position down to a whole pixel.
  return x > box.left - 1 && x <= box.right && y > box.top - 1 && y <= box.bottom;
}

/** Mouse, pen and touch. */
export class PointerInput implements InputSource {
  isInside = false;
  readonly #host: HTMLElement;
  readonly #settings: PointerSettings;
  #wake: (() => void) | undefined;
  #stopFollowingScroll: Stop | undefined;
  #point: Point | undefined;
  #isTouching = false;
  #reading: InputReading | null = null;

  constructor(host: HTMLElement, settings: PointerSettings) {
    this.#host = host;
    this.#settings = settings;
  }

  connect(wake: () => void): Stop {
    this.#wake = wake;
    // An area named by id may be added or replaced at any time, so the page is listened to on its behalf.
    const target = this.#settings.pointerArea === 'self' ? this.#host : this.#host.ownerDocument.documentElement;
    const stopListening = stopAll(
      listen(target, 'pointerdown pointermove', this.#onPointerMove, OPTIONS),
      listen(target, 'pointerup', this.#onPointerUp, OPTIONS),
      listen(target, 'pointerleave', this.#onPointerLeave, OPTIONS),
      listen(target, 'touchstart touchmove touchend touchcancel', this.#onTouch, OPTIONS),
    );
    return () => {
      stopListening();
      this.#release();
      this.#isTouching = false;
      this.isInside = false;
    };
  }

  read(): InputReading | null {
    this.#measure();
    if (!this.isInside && this.#settings.resets) this.#reading = null;
    return this.#reading;
  }

  readonly #onPointerMove = (event: PointerEvent): void => {
    if (event.pointerType !== 'touch') this.#isTouching = false;
    if (this.#isTouching) return;
    if (this.#isOverArea(event)) this.#moveTo(event);
    else this.#release();
  };

  readonly #onPointerUp = (event: PointerEvent): void => {
    this.#isTouching = false;
    this.#onPointerMove(event);
  };

  readonly #onPointerLeave = (event: PointerEvent): void => {
    if (event.target === event.currentTarget && !this.#isTouching) this.#release();
  };

  /** Once the page starts to scroll, pointer events end and only touch events go on. */
  readonly #onTouch = (event: TouchEvent): void => {
    const touch = this.#isOverArea(event) ? event.targetTouches[0] : undefined;
    this.#isTouching = touch !== undefined;
    if (touch) this.#moveTo(touch);
    else this.#release();
  };

  #isOverArea(event: Event): boolean {
    return event.currentTarget === this.#host || event.composedPath().includes(this.#area());
  }

  #moveTo(point: Point): void {
    this.#point = point;
    // Scrolling moves the area under a pointer that stays where it is.
    this.#stopFollowingScroll ??= listen(this.#host.ownerDocument, 'scroll', () => this.#wake?.(), OPTIONS);
    this.#wake?.();
  }

  #release(): void {
    if (!this.#point) return;
    this.#point = undefined;
    this.#stopFollowingScroll?.();
    this.#stopFollowingScroll = undefined;
    this.#wake?.();
  }

  /** Inside is judged by the area's own box, which never moves. A tilting layer's edge would make it flicker. */
  #measure(): void {
    const area = this.#area();
    const point = this.#point;
    this.isInside = false;
    if (!point) return;
    const isWindow = area === area.ownerDocument.documentElement;
    const box = isWindow ? new DOMRect(0, 0, innerWidth, innerHeight) : area.getBoundingClientRect();
    this.isInside = this.#isTouching || contains(box, point);
    if (this.isInside) this.#reading = pointerSignals(point, box, this.#settings.referencePosition);
  }

  #area(): Element {
    const host = this.#host;
    const { pointerArea } = this.#settings;
    const page = host.ownerDocument;
    if (pointerArea === 'self') return host;
    if (pointerArea === 'window') return page.documentElement;
    const root = host.getRootNode() as Document | ShadowRoot;
    const area = root.getElementById(pointerArea) ?? page.getElementById(pointerArea);
    if (!area && page.readyState !== 'loading') {
      warn(host, `pointer-area="${pointerArea}": no element has that id. Using the stack itself.`);
    }
    return area ?? host;
  }
}
