import type { ReactiveController } from '@lit/reactive-element';
import { Activity, type ControllerHost } from '../../engine/activity.js';
import { motionPreference } from '../../engine/motion-preference.js';
import { listen } from '../../shared/listen.js';
import type { Time } from '../../shared/values.js';
import { innermostTargetOf } from './event-path.js';
import { onKeyboardFocus } from './keyboard-focus.js';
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
  #motionSettings = '';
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

  /** Play overrides the motion setting under which it was pressed, but not a later request for less motion. */
  hostUpdate(): void {
    const allowsMotion = motionPreference().allows();
    const isSwitchedOff = !motionPreference().allows(true);
    const settings = [allowsMotion, isSwitchedOff].join();
    if (settings !== this.#motionSettings && !allowsMotion && this.#choice) this.#choice = undefined;
    this.#motionSettings = settings;
  }

  hostUpdated(): void {
    // Not before it is needed, since a pointer listener makes every swipe cost more.
    if (this.#host.autoplay) this.#listen();
    const shouldRun = this.isOn && this.#activity.visible && !this.#isHovered && this.#pager.canMove;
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
    this.#pager.turn(1, { wrapsAround: true });
  }

  #listen(): void {
    if (this.#isListening) return;
    this.#isListening = true;
    const host = this.#host;
    onKeyboardFocus(host, () => this.choose(false));
    // The button is left out, or pressing Play would start nothing.
    listen(host, 'pointerover', (event) => this.#setHovered(!isOnButton(event)));
    // A finger "leaves" as soon as it starts to scroll.
    listen<PointerEvent>(host, 'pointerleave', (event) => this.#setHovered(event.pointerType === 'touch'));
    listen(host, 'touchend touchcancel', () => this.#setHovered(false));
  }

  #setHovered(isHovered: boolean): void {
    this.#isHovered = isHovered;
    this.#host.requestUpdate();
  }
}
