import type { ReactiveElement } from '@lit/reactive-element';
import { applyEarlyProperties } from './early-properties.js';
import { makeStylesPortable } from './portable-styles.js';
import { warn } from './warn.js';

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

/** Inside `<svg>` the parser makes an SVG element of any tag, and that is never upgraded. */
export function warnAboutTagsInSvg(root: ParentNode, tags: string): void {
  for (const element of root.querySelectorAll(`svg :is(${tags}):not(foreignObject *)`)) {
    warn(element, 'does nothing inside <svg>, where custom elements cannot run. Put the <svg> inside it instead.');
  }
}

/** Registers a tag, unless there is no registry or another copy of the library got there first. */
export function define(tag: string, elementClass: ElementClass): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  elementClass.addInitializer(prepare);
  customElements.define(tag, elementClass);
  // On a server, Lit's shim has a registry but no document.
  if (!globalThis.document) return;
  const checkMarkup = (): void => warnAboutTagsInSvg(document, tag);
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', checkMarkup, { once: true });
  else checkMarkup();
}
