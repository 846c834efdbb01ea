import type { ReactiveElement } from '@lit/reactive-element';
import { applyEarlyProperties } from './early-properties.js';
import { makeStylesPortable } from './portable-styles.js';

type ElementClass = CustomElementConstructor & Pick<typeof ReactiveElement, 'addInitializer'>;

const prepared = new WeakSet<ReactiveElement>();

/** Keeps an element's styles when it moves to another document, and applies properties set before its upgrade. */
function prepare(element: ReactiveElement): void {
  // An alias runs its parent's initializers as well as its own.
  if (prepared.has(element)) return;
  prepared.add(element);
  makeStylesPortable(element);
  applyEarlyProperties(element);
}

/** Registers a tag, unless this is a server or another copy of the library got there first. */
export function define(tag: string, elementClass: ElementClass): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  elementClass.addInitializer(prepare);
  customElements.define(tag, elementClass);
}
