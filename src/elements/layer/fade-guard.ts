import type { PoseFrame } from '../../engine/pose-frame.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { LiveSheet } from '../../shared/live-sheet.js';

/** At this opacity or less, nothing can be made out. */
const INVISIBLE_OPACITY = 0.02;
/** A scroll timeline is updated after the scroll event. */
const SCROLL_DELAY_MS = 50;
/** The opacity may have changed unseen by the loop: through the author's CSS, or in a native animation. */
const RECHECK_EVENTS = 'pointerover pointermove pointerdown transitionend';
const CAPTURE = { passive: true, capture: true };

/**
 * Not `visibility`, which would hide the content from screen readers and from a search of the page.
 * `z-index` puts a descendant that has `pointer-events` of its own behind whatever is visible.
 */
const UNCLICKABLE = /* css */ `
  :host,
  ::slotted(*) {
    --_xl-pointer-events: none;
    pointer-events: none !important;
  }

  :host {
    z-index: -1 !important;
  }
`;

const SHOWN = /* css */ `
  :host {
    opacity: 1 !important;
  }
`;

/** Keeps a layer that has faded out from taking clicks, and shows it while the keyboard's focus is inside. */
export class FadeGuard {
  readonly #layer: HTMLElement;
  readonly #sheet = new LiveSheet();
  #state: 'visible' | 'faded' | 'animated' = 'visible';
  #isShownForFocus = false;
  #timer: number | undefined;
  #unsubscribe: Unsubscribe | undefined;

  constructor(layer: HTMLElement) {
    this.#layer = layer;
  }

  /** `opacity` is the formula's. It only says when to look, since the author's CSS may override it. */
  draw({ animation, phase }: PoseFrame, opacity: number, stack: Element): void {
    const state = animation ? 'animated' : opacity > INVISIBLE_OPACITY ? 'visible' : 'faded';
    const hasChanged = state !== this.#state;
    if (hasChanged || (state !== 'visible' && phase !== 'moving')) queueMicrotask(this.#check);
    if (!hasChanged) return;
    this.#state = state;
    this.#listen(stack);
  }

  /** Lifts the guard until the next microtask, so that the layer's own styles can be read. */
  lift(): void {
    this.#write('');
    queueMicrotask(this.#check);
  }

  stop(): void {
    this.#state = 'visible';
    this.#isShownForFocus = false;
    this.#unsubscribe?.();
    this.#write('');
  }

  #listen(stack: Element): void {
    this.#unsubscribe?.();
    const subscriptions = [listen(this.#layer, 'focusin focusout', this.#onFocus)];
    if (this.#state !== 'visible') subscriptions.push(listen(stack, RECHECK_EVENTS, this.#check, CAPTURE));
    if (this.#state === 'animated') subscriptions.push(listen(stack.ownerDocument, 'scroll', this.#onScroll, CAPTURE));
    this.#unsubscribe = unsubscribeAll(...subscriptions, () => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    });
  }

  #isInvisible(): boolean {
    return this.#state !== 'visible' && Number(getComputedStyle(this.#layer).opacity) <= INVISIBLE_OPACITY;
  }

  readonly #check = (): void => {
    this.#isShownForFocus &&= this.#layer.matches(':focus-within');
    this.#write(this.#isShownForFocus ? SHOWN : this.#isInvisible() ? UNCLICKABLE : '');
  };

  readonly #onFocus = (event: Event): void => {
    this.lift();
    const isKeyboardFocus = event.type === 'focusin' && (event.composedPath()[0] as Element).matches(':focus-visible');
    this.#isShownForFocus = isKeyboardFocus && this.#isInvisible();
  };

  readonly #onScroll = (): void => {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#check();
    }, SCROLL_DELAY_MS);
  };

  #write(rules: string): void {
    this.#sheet.write(this.#layer.shadowRoot as ShadowRoot, rules);
  }
}
