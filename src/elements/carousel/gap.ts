import { windowOf } from '../../shared/tree.js';

const preparedWindows = new WeakSet<Window>();

/** Gives the gap a type, so that a bare `0`, or a value that is no length, cannot spoil the `calc()` of a slide's size. */
export function registerGapProperty(element: Element): void {
  const view = windowOf(element);
  if (preparedWindows.has(view)) return;
  preparedWindows.add(view);
  try {
    view.CSS.registerProperty({
      name: '--_xl-gap',
      syntax: '<length-percentage>',
      inherits: true,
      initialValue: '0px',
    });
  } catch {
    // An older browser, or another copy of the library has registered it.
  }
}
