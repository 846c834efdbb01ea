import type { ReactiveController } from '@lit/reactive-element';
import type { Unsubscribe } from '../../shared/listen.js';
import { Topic } from '../../shared/topic.js';
import { ancestorsOf } from '../../shared/tree.js';
import { modesOf, type ModeSettings, type SlideMode } from './modes.js';
import type { Pager } from './pager.js';

const entries = new WeakMap<Element, RegistryEntry>();
const topicsById = new Map<string, Topic>();

/** An element that is not a carousel, or not yet, has none. */
export function registryEntryOf(element: Element): RegistryEntry | undefined {
  return entries.get(element);
}

/** The mode that the nearest carousel round a slide asks for. */
export function slideModeAt(slide: Element): SlideMode {
  for (const ancestor of ancestorsOf(slide)) {
    const entry = entries.get(ancestor);
    if (entry) return entry.slideMode;
  }
  return 'card';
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

/** How thumbnails and slides find a carousel, and what they may do with it. */
export class RegistryEntry implements ReactiveController {
  readonly stopAutoplay: () => void;

  readonly #host: ModeSettings;
  readonly #pager: Pager;
  #publishd = { id: '', index: 0 };

  constructor(host: ModeSettings, pager: Pager, stopAutoplay: () => void) {
    this.#host = host;
    this.#pager = pager;
    this.stopAutoplay = stopAutoplay;
    entries.set(host, this);
  }

  get index(): number {
    return this.#pager.index;
  }

  get slideMode(): SlideMode {
    return modesOf(this.#host).slideMode;
  }

  goTo(index: number): void {
    this.#pager.goTo(index);
  }

  hostUpdated(): void {
    this.#publish();
  }

  hostDisconnected(): void {
    this.#publish();
  }

  #publish(): void {
    const before = this.#publishd;
    const now = { id: this.#host.isConnected ? this.#host.id : '', index: this.index };
    if (now.id === before.id && now.index === before.index) return;
    this.#publishd = now;
    for (const id of new Set([before.id, now.id])) topicsById.get(id)?.notify();
  }
}
