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
const POINTER_EVENTS = 'pointerdown pointermove pointerup pointerleave touchstart touchmove touchend touchcancel';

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

/** Mouse, pen and touch. */
export class PointerInput implements InputSource {
  isInside = false;
  readonly #host: HTMLElement;
  readonly #settings: PointerSettings;
  #point: Point | undefined;
  #isTouching = false;
  #reading: InputReading | null = null;

  constructor(host: HTMLElement, settings: PointerSettings) {
    this.#host = host;
    this.#settings = settings;
  }

  connect(wake: () => void): Stop {
    const page = this.#host.ownerDocument;
    // An area named by id may be added or replaced at any time, so the page is listened to on its behalf.
    const target = this.#settings.pointerArea === 'self' ? this.#host : page.documentElement;
    let stopScroll: Stop | undefined;
    const moveTo = (point?: Point): void => {
      if (point || this.#point) wake();
      this.#point = point;
      // Scrolling moves the area under a pointer that stays where it is.
      if (point) stopScroll ??= listen(page, 'scroll', wake, OPTIONS);
      else stopScroll = void stopScroll?.();
    };
    const onEvent = (event: PointerEvent | TouchEvent): void => {
      const isOver = target === this.#host || event.composedPath().includes(this.#area());
      if ('touches' in event) {
        // Once the page starts to scroll, pointer events end and only touch events go on.
        const touch = isOver ? event.targetTouches[0] : undefined;
        this.#isTouching = !!touch;
        moveTo(touch);
      } else if (event.type === 'pointerleave') {
        if (event.target === target && !this.#isTouching) moveTo();
      } else {
        if (event.pointerType !== 'touch' || event.type === 'pointerup') this.#isTouching = false;
        if (!this.#isTouching) moveTo(isOver ? event : undefined);
      }
    };
    return stopAll(listen(target, POINTER_EVENTS, onEvent, OPTIONS), () => {
      moveTo();
      this.isInside = this.#isTouching = false;
    });
  }

  read(): InputReading | null {
    this.#measure();
    if (!this.isInside && this.#settings.resets) this.#reading = null;
    return this.#reading;
  }

  /** Inside is judged by the area's own box, which never moves. A tilting layer's edge would make it flicker. */
  #measure(): void {
    const area = this.#area();
    const point = this.#point;
    this.isInside = false;
    if (!point) return;
    const isWindow = area === area.ownerDocument.documentElement;
    const box = isWindow ? new DOMRect(0, 0, innerWidth, innerHeight) : area.getBoundingClientRect();
    const { clientX: x, clientY: y } = point;
    // Some browsers round a pointer's position down to a whole pixel.
    this.isInside = this.#isTouching || (x > box.left - 1 && x <= box.right && y > box.top - 1 && y <= box.bottom);
    if (this.isInside) this.#reading = pointerSignals(point, box, this.#settings.referencePosition);
  }

  #area(): Element {
    const host = this.#host;
    const { pointerArea } = this.#settings;
    const page = host.ownerDocument;
    if (pointerArea === 'self') return host;
    if (pointerArea === 'window') return page.documentElement;
    const area = (host.getRootNode() as Document).getElementById(pointerArea) ?? page.getElementById(pointerArea);
    if (!area && page.readyState !== 'loading') {
      warn(host, `pointer-area="${pointerArea}": no element has that id. Using the stack itself.`);
    }
    return area ?? host;
  }
}
