import { largest, times, toCss } from '../../pose/css-maths.js';
import type { Breakpoint } from '../../pose/keyframes.js';
import type { Levels, Style } from '../../pose/transform.js';
import type { Length } from '../../shared/values.js';

const DEFAULT_GLARE = 0.4;
const DEFAULT_SHADOW_PX = 20;
/** The highlight is twice the layer's size, so this takes its middle to the layer's edge. */
const GLARE_TRAVEL_PERCENT = 25;
const SHADOW_BLUR = 0.7;

/** The highlight fades out at the centre, and in again. */
export const GLARE_BREAKPOINTS: Breakpoint[] = [
  ['x', 0],
  ['y', 0],
];

export function glareStyle(glare: number | true, levels: Levels): Style {
  const x = levels('x');
  const y = levels('y');
  const left = toCss(times(x, GLARE_TRAVEL_PERCENT, '%'), '%');
  const top = toCss(times(y, GLARE_TRAVEL_PERCENT, '%'), '%');
  const strength = largest(x, times(-1, x), y, times(-1, y));
  return {
    transform: `translate(${left},${top})`,
    opacity: toCss(times(glare === true ? DEFAULT_GLARE : glare, strength)),
  };
}

/** A filter follows the content's outline, and leaves `box-shadow` to the author. */
export function shadowStyle(shadow: Length | true, levels: Levels): Style {
  const distance = shadow === true ? DEFAULT_SHADOW_PX : shadow;
  const factors = [times(-1, levels('x')), times(-1, levels('y')), SHADOW_BLUR];
  const lengths = factors.map((factor) => toCss(times(factor, distance, 'px'), 'px'));
  return { filter: `drop-shadow(${lengths.join(' ')} var(--xl-shadow-color,#0006))` };
}
