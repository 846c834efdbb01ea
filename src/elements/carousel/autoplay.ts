import type { ReactiveController } from '@lit/reactive-element';
import { Activity, type ControllerHost } from '../../engine/activity.js';
import { listen } from '../../shared/listen.js';
import type { Time } from '../../shared/values.js';
import { innermostTargetOf } from './event-path.js';
import type { Pager } from './pager.js';

const DEFAULT_DELAY_MS = 5000;

type AutoplayHost = ControllerHost & { readonly autoplay: Time | boolean };

interface Timer {
  readonly handle: number;
  readonly delayMs: number;
  readonly index: number;
}

const isOnButton = (event: Event): boolean => innermostTargetOf(event).matches('[part~=autoplay]');

/** Turns the page on a timer, while the carousel is in sight and the visitor is not busy with it. */
export class Autoplay implements ReactiveController {
  readonly #host: AutoplayHost;
  readonly #pager: Pager;
  readonly #activity: Activity;
  /** The visitor's choice with the button, which overrides their reduced-motion setting. */
  #choice: boolean | undefined;
  #isHovered = false;
  #isPressingButton = false;
  #isListening = false;
  #timer: Timer | undefined;

  constructor(host: AutoplayHost, pager: Pager) {
    this.#host = host;
    this.#pager = pager;
    // The render also applies a change of the reduced-motion setting to the pictures.
    this.#activity = new Activity(host, () => host.requestUpdate());
    host.addController(this);
  }

  /** What the button shows. Hovering pauses the timer, but does not change this. */
  get isOn(): boolean {
    return Boolean(this.#host.autoplay) && (this.#choice ?? this.#activity.allowsMotion());
  }

  choose(isOn: boolean): void {
    this.#choice = isOn;
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    // Not before it is needed, since a pointer listener makes every swipe cost more.
    if (this.#host.autoplay) this.#listen();
    const shouldRun = this.isOn && this.#activity.visible && !this.#isHovered && this.#pager.lastIndex > 0;
    if (shouldRun) this.#startTimer();
    else this.#stopTimer();
  }

  hostDisconnected(): void {
    this.#isHovered = false;
    this.#stopTimer();
  }

  #startTimer(): void {
    const { autoplay } = this.#host;
    const delayMs = typeof autoplay === 'number' ? autoplay : DEFAULT_DELAY_MS;
    const { index } = this.#pager;
    // A render for another reason does not restart it.
    if (this.#timer?.delayMs === delayMs && this.#timer.index === index) return;
    this.#stopTimer();
    this.#timer = { handle: setTimeout(() => this.#turnPage(), delayMs), delayMs, index };
  }

  #stopTimer(): void {
    clearTimeout(this.#timer?.handle);
    this.#timer = undefined;
  }

  #turnPage(): void {
    this.#pager.step(1, { wrapsAround: true });
  }

  #listen(): void {
    if (this.#isListening) return;
    this.#isListening = true;
    const host = this.#host;
    listen(host, 'mousedown', (event) => this.#onPress(event));
    listen(host, 'focusin', () => this.#onFocus());
    // The button is left out, or pressing Play would start nothing.
    listen(host, 'pointerover', (event) => this.#setHovered(!isOnButton(event)));
    // A finger "leaves" as soon as it starts to scroll.
    listen<PointerEvent>(host, 'pointerleave', (event) => this.#setHovered(event.pointerType === 'touch'));
    listen(host, 'touchend touchcancel', () => this.#setHovered(false));
  }

  #onPress(event: Event): void {
    this.#isPressingButton = isOnButton(event);
    // The focus that a press brings comes before the timer.
    setTimeout(() => (this.#isPressingButton = false));
  }

  #onFocus(): void {
    // Stopping now would turn Pause into Play, just in time for the click.
    if (!this.#isPressingButton) this.choose(false);
  }

  #setHovered(isHovered: boolean): void {
    this.#isHovered = isHovered;
    this.#host.requestUpdate();
  }
}
