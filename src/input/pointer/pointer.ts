import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { elementNamedBy, windowOf } from '../../shared/tree.js';
import { Fingers } from './fingers.js';
import { isWithinBox, locateOnScreen, Locator, type LocalPoint, type Point } from '../locate.js';
import type { InputReading, InputSource } from '../source.js';

export interface PointerSettings {
  readonly pointerArea: string;
  readonly referencePosition: readonly number[];
  readonly resets: boolean;
}

/** Capturing, so that content which stops an event's propagation does not freeze the pose. */
const OPTIONS = { passive: true, capture: true };

export function pointerSignals(
  { x, y, width, height }: LocalPoint,
  [referenceX = 0.5, referenceY = 0.5]: readonly number[],
): { pointerX: number; pointerY: number } {
  const signal = (at: number, reference: number): number => (at - reference) / Math.max(reference, 1 - reference);
  return { pointerX: signal(x / width, referenceX), pointerY: signal(y / height, referenceY) };
}

/** Mouse, pen and touch. */
export class PointerInput implements InputSource {
  isInside = false;
  readonly #host: HTMLElement;
  readonly #settings: PointerSettings;
  readonly #fingers = new Fingers((finger) => (finger ? this.#moveTo(finger) : this.#release()));
  readonly #locator = new Locator();
  #wake: (() => void) | undefined;
  #unsubscribePage: Unsubscribe | undefined;
  #point: Point | undefined;
  /** False until an event says that the pointer or its area may have moved. */
  #needsMeasuring = false;
  #reading: InputReading | null = null;

  constructor(host: HTMLElement, settings: PointerSettings) {
    this.#host = host;
    this.#settings = settings;
  }

  connect(wake: () => void): Unsubscribe {
    this.#wake = wake;
    // An area named by id may be added or replaced at any time, so the page is listened to on its behalf.
    const target = this.#settings.pointerArea === 'self' ? this.#host : this.#host.ownerDocument.documentElement;
    const unsubscribe = unsubscribeAll(
      listen(target, 'pointerdown pointermove', this.#onPointerMove, OPTIONS),
      listen(target, 'pointerup', this.#onPointerUp, OPTIONS),
      listen(target, 'pointerleave', this.#onPointerLeave, OPTIONS),
      listen(target, 'touchstart', this.#onTouchStart, OPTIONS),
    );
    return () => {
      unsubscribe();
      this.#release();
      this.isInside = false;
    };
  }

  /** Makes the next `read` measure the area again, though no event has come. */
  remeasure(): void {
    this.#needsMeasuring = true;
  }

  read(): InputReading | null {
    if (!this.#needsMeasuring) return this.#reading;
    this.#needsMeasuring = false;
    const area = this.#area();
    const place = this.#point && this.#locate(this.#point, area);
    // Inside is judged by the area's own box, which never moves. A tilting layer's edge would make it flicker.
    const isInside = place !== undefined && (this.#fingers.count > 0 || isWithinBox(place));
    if (isInside) this.#reading = pointerSignals(place, this.#settings.referencePosition);
    else if (this.#settings.resets) this.#reading = null;
    this.isInside = isInside;
    return this.#reading;
  }

  readonly #onPointerMove = (event: PointerEvent): void => {
    if (this.#fingers.count > 0) {
      if (event.pointerType !== 'mouse') return;
      this.#fingers.clear();
    }
    if (this.#isOverArea(event)) this.#moveTo(event);
    else this.#release();
  };

  readonly #onPointerUp = (event: PointerEvent): void => {
    if (event.pointerType === 'touch' && this.#fingers.count <= 1) this.#release();
  };

  readonly #onPointerLeave = (event: PointerEvent): void => {
    if (event.target === event.currentTarget && this.#fingers.count === 0) this.#release();
  };

  /** No `pointerleave` need come if the element under the mouse has been removed. */
  readonly #onPointerOverPage = (event: PointerEvent): void => {
    if (this.#fingers.count === 0 && !this.#isOverArea(event)) this.#release();
  };

  readonly #onTouchStart = (event: TouchEvent): void => {
    if (this.#isOverArea(event)) this.#fingers.add(event);
  };

  #isOverArea(event: Event): boolean {
    return event.currentTarget === this.#host || event.composedPath().includes(this.#area());
  }

  #moveTo(point: Point): void {
    this.#point = point;
    this.#unsubscribePage ??= this.#watchPage();
    this.#onChange();
  }

  readonly #onChange = (): void => {
    this.remeasure();
    this.#wake?.();
  };

  #watchPage(): Unsubscribe {
    const page = this.#host.ownerDocument;
    return unsubscribeAll(
      listen(page, 'pointerover', this.#onPointerOverPage, OPTIONS),
      // These move the area under a pointer that stays where it is.
      listen(page, 'scroll', this.#onChange, OPTIONS),
      listen(windowOf(this.#host), 'resize', this.#onChange),
    );
  }

  #release(): void {
    if (!this.#point) return;
    this.#point = undefined;
    this.#fingers.clear();
    this.#locator.forget();
    this.#unsubscribePage?.();
    this.#unsubscribePage = undefined;
    this.#onChange();
  }

  #locate(point: Point, area: Element): LocalPoint {
    const isWindow = area !== this.#host && area === area.ownerDocument.documentElement;
    return isWindow ? locateOnScreen(point, windowOf(area)) : this.#locator.locate(point, area);
  }

  #area(): Element {
    const host = this.#host;
    const { pointerArea } = this.#settings;
    if (pointerArea === 'self') return host;
    if (pointerArea === 'window') return host.ownerDocument.documentElement;
    return elementNamedBy(host, 'pointer-area', pointerArea);
  }
}
