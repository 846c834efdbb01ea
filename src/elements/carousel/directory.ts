import type { ReactiveController } from '@lit/reactive-element';
import type { Unsubscribe } from '../../shared/listen.js';
import { Topic } from '../../shared/topic.js';
import type { Pager } from './pager.js';

const listings = new WeakMap<Element, Listing>();
const topicsById = new Map<string, Topic>();

/** An element that is not a carousel, or not yet, has none. */
export function listingOf(element: Element): Listing | undefined {
  return listings.get(element);
}

/** Calls `listener` when a carousel with this id arrives, leaves or turns its page. */
export function watchCarousel(id: string, listener: () => void): Unsubscribe {
  const topic = topicsById.get(id) ?? new Topic();
  topicsById.set(id, topic);
  const unsubscribe = topic.subscribe(listener);
  return () => {
    unsubscribe();
    if (!topic.hasListeners) topicsById.delete(id);
  };
}

/** How thumbnails find a carousel, and what they may do with it. */
export class Listing implements ReactiveController {
  readonly stopAutoplay: () => void;

  readonly #host: Element;
  readonly #pager: Pager;
  #announced = { id: '', index: 0 };

  constructor(host: Element, pager: Pager, stopAutoplay: () => void) {
    this.#host = host;
    this.#pager = pager;
    this.stopAutoplay = stopAutoplay;
    listings.set(host, this);
  }

  get index(): number {
    return this.#pager.index;
  }

  goTo(index: number): void {
    this.#pager.goTo(index);
  }

  hostUpdated(): void {
    this.#announce();
  }

  hostDisconnected(): void {
    this.#announce();
  }

  #announce(): void {
    const before = this.#announced;
    const now = { id: this.#host.isConnected ? this.#host.id : '', index: this.index };
    if (now.id === before.id && now.index === before.index) return;
    this.#announced = now;
    for (const id of new Set([before.id, now.id])) topicsById.get(id)?.notify();
  }
}
