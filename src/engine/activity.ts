import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { listen, type Unsubscribe } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';
import { motionPreference } from './motion-preference.js';

export type ControllerHost = ReactiveControllerHost & HTMLElement;

const watchers = new WeakMap<Element, Set<(onScreen: boolean) => void>>();
const observers = new WeakMap<Document, IntersectionObserver>();

/** Not a closure in `observerFor`, where it could keep the first element alive for as long as the page. */
function tellWatchers(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) watchers.get(target)?.forEach((each) => each(isIntersecting));
}

function observerFor(element: Element): IntersectionObserver {
  const observer = observers.get(element.ownerDocument) ?? new (windowOf(element).IntersectionObserver)(tellWatchers);
  observers.set(element.ownerDocument, observer);
  return observer;
}

function watchScreen(element: Element, watcher: (onScreen: boolean) => void): Unsubscribe {
  const observer = observerFor(element);
  const own = watchers.get(element) ?? new Set();
  own.add(watcher);
  watchers.set(element, own);
  // Observing afresh makes the observer report again, for the new watcher's sake.
  observer.unobserve(element);
  observer.observe(element);
  return () => {
    own.delete(watcher);
    if (own.size === 0) observer.unobserve(element);
  };
}

/** The one place that decides whether an element may animate. `onChange` runs whenever the answer may differ. */
export class Activity implements ReactiveController {
  readonly #host: ControllerHost;
  readonly #onChange: () => void;
  #subscriptions: Unsubscribe[] = [];
  #onScreen: boolean | undefined = false;

  constructor(host: ControllerHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  /** Connected, on screen and in a visible tab. Undefined between connecting and the browser's first report. */
  get visible(): boolean | undefined {
    return !this.#host.ownerDocument.hidden && this.#onScreen;
  }

  /** False under reduced motion, or when the visitor has switched motion off. */
  allowsMotion(ignoresReducedMotion?: boolean): boolean {
    return motionPreference().allows(ignoresReducedMotion);
  }

  hostConnected(): void {
    // Lit calls this twice on a controller that is added while its host connects.
    if (this.#subscriptions.length > 0) return;
    this.#onScreen = undefined;
    this.#subscriptions = [
      watchScreen(this.#host, (onScreen) => this.#report(onScreen)),
      motionPreference().changes.subscribe(() => this.#onChange()),
    ];
    // The preference reports on our own document only.
    const page = this.#host.ownerDocument;
    if (page !== document) this.#subscriptions.push(listen(page, 'visibilitychange', () => this.#onChange()));
  }

  hostDisconnected(): void {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    this.#report(false);
  }

  #report(onScreen: boolean): void {
    this.#onScreen = onScreen;
    this.#onChange();
  }
}
