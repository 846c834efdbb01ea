import type { ReactiveElement } from '@lit/reactive-element';

function hasSetter(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return descriptor ? descriptor.set !== undefined : hasSetter(Object.getPrototypeOf(prototype), name);
}

/**
 * A property that a page sets before the tag is defined would hide the accessor of that name.
 * Lit handles this for reactive properties only.
 */
export function applyEarlyProperties(element: ReactiveElement): void {
  const early = Object.entries(element).filter(([name]) => hasSetter(Object.getPrototypeOf(element), name));
  if (early.length === 0) return;
  for (const [name] of early) Reflect.deleteProperty(element, name);
  // The accessors need the element's fields, which are not there yet.
  element.addController({ hostUpdate: () => Object.assign(element, Object.fromEntries(early.splice(0))) });
}
