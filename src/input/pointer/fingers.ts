import { listen, type Unsubscribe } from '../../shared/listen.js';

/**
 * The fingers that came down in an area. Once the page starts to scroll, pointer events end and only touch events go
 * on. Those go to the element first touched even if it has left the document, so the listeners go there.
 */
export class Fingers {
  readonly #onChange: (leadingFinger: Touch | undefined) => void;
  readonly #ids = new Set<number>();
  readonly #subscriptions: Unsubscribe[] = [];

  constructor(onChange: (leadingFinger: Touch | undefined) => void) {
    this.#onChange = onChange;
  }

  get count(): number {
    return this.#ids.size;
  }

  /** Follows the fingers of a `touchstart` event until they lift. */
  add(event: TouchEvent): void {
    const target = event.composedPath()[0]!;
    for (const { identifier } of event.targetTouches) this.#ids.add(identifier);
    this.#subscriptions.push(
      listen(target, 'touchmove touchend touchcancel', this.#onTouch, { passive: true, capture: true }),
    );
    this.#onTouch(event);
  }

  clear(): void {
    if (this.#subscriptions.length === 0) return;
    this.#ids.clear();
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
  }

  readonly #onTouch = ({ touches }: TouchEvent): void => {
    const fingers = [...touches].filter(({ identifier }) => this.#ids.has(identifier));
    this.#ids.clear();
    for (const { identifier } of fingers) this.#ids.add(identifier);
    this.#onChange(fingers[0]);
  };
}
