import type { ReactiveController } from '@lit/reactive-element';
import { Activity, type ControllerHost } from '../../engine/activity.js';
import { listen } from '../../shared/listen.js';
import type { Track } from './track.js';

const BARE_DELAY_MS = 5000;

/** Turns the page on a timer, while the carousel is in sight and the visitor is not busy with it. */
export class Autoplay implements ReactiveController {
  readonly #host: ControllerHost & { autoplay: unknown };
  readonly #track: Track;
  readonly #activity: Activity;
  /** The visitor's own wish, which outranks their reduced-motion setting. */
  #choice: boolean | undefined;
  #isHeld = false;
  #timer = 0;
  /** What the running timer was set for, so that a render for another reason does not restart it. */
  #timing = '';

  constructor(host: ControllerHost & { autoplay: unknown }, track: Track) {
    this.#host = host;
    this.#track = track;
    // The render also applies a change of the reduced-motion setting to the pictures.
    this.#activity = new Activity(host, () => host.requestUpdate());
    host.addController(this);
  }

  /** What the button shows. Hovering holds the timer, but does not change this. */
  get isOn(): boolean {
    return !!this.#host.autoplay && (this.#choice ?? this.#activity.allowsMotion());
  }

  choose(isOn: boolean): void {
    this.#choice = isOn;
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const track = this.#track;
    const delayMs = this.#host.autoplay === true ? BARE_DELAY_MS : (this.#host.autoplay as number);
    // Not before it is needed, since a pointer listener makes every swipe dearer. Adding it again does nothing.
    if (delayMs) listen(this.#host, 'focusin pointerover pointerleave touchend touchcancel', this.#notice);
    const runs = this.isOn && this.#activity.visible && !this.#isHeld && track.lastIndex > 0;
    const timing = runs ? `${delayMs} ${track.index}` : '';
    if (timing === this.#timing) return;
    this.#timing = timing;
    clearTimeout(this.#timer);
    if (runs) this.#timer = setTimeout(() => track.goTo(track.index < track.lastIndex ? track.index + 1 : 0), delayMs);
  }

  hostDisconnected(): void {
    this.#isHeld = false;
    this.hostUpdated();
  }

  readonly #notice = (event: PointerEvent): void => {
    // The button is left out, or pressing Play would start nothing.
    const isOnButton = (event.composedPath()[0] as Element).matches('[part~=autoplay]');
    if (event.type === 'focusin') this.#choice = isOnButton && this.#choice;
    // A finger "leaves" as soon as it starts to scroll.
    else this.#isHeld = event.type === 'pointerover' ? !isOnButton : event.pointerType === 'touch';
    this.#host.requestUpdate();
  };
}
