'use client';
import '../../scroll.js';

/** Turns on the `data-xl-*` scroll effects for the whole page. Render it once, anywhere; it adds no markup. */
export function XlScrollEffects(): null {
  return null;
}
