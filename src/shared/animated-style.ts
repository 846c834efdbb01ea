import type { Unsubscribe } from './listen.js';
import type { Length } from './values.js';

/** Styles an element with a filling Web Animation, which needs no style sheet and changes none of its attributes. */
export function styleWithAnimation(element: Element, style: Keyframe): Unsubscribe {
  const animation = element.animate([style, style], { fill: 'forwards' });
  return () => animation.cancel();
}

/**
 * A length in an element's own px, along its width (0) or height (1). The browser is asked, since only it knows:
 * in Safari `100vh` is not `innerHeight`.
 */
export function lengthInPx(element: Element, length: Length, axis: 0 | 1): number {
  if (typeof length === 'number') return length;
  const release = styleWithAnimation(element, { perspectiveOrigin: `${length} ${length}` });
  const resolved = getComputedStyle(element).perspectiveOrigin.split(' ');
  release();
  return parseFloat(resolved[axis] ?? '') || 0;
}
