import type { Parser, Time } from '../shared/values.js';
import { warn } from '../shared/warn.js';

/** How an element appears. A direction is the one in which it moves. */
export type RevealEffect = 'fade' | 'up' | 'down' | 'left' | 'right' | 'zoom';

/** The attributes of the scroll effects, which work on any element. */
export interface ScrollEffectAttributes {
  /** Makes the element travel at this share of the scroll's speed: 1 is ordinary, 0 stands still, and 1.5 runs ahead. */
  'data-xl-speed'?: number;
  /**
   * Keeps the box of an image, video, iframe or CSS background in place, and makes the picture inside travel at this
   * share of the scroll's speed, from 0 to 1.
   * @default 0.5
   */
  'data-xl-parallax'?: number | true;
  /**
   * Makes the element appear once, when it comes into view. A direction is the one in which it moves.
   * @default 'fade'
   */
  'data-xl-reveal'?: RevealEffect | true;
  /**
   * How long a reveal waits after its element has come into view, such as 200ms.
   * @default 0
   */
  'data-xl-delay'?: Time;
  /**
   * How long a reveal takes, such as 0.4s.
   * @default 700
   */
  'data-xl-duration'?: Time;
  /**
   * Reveals the element's children in turn, this long apart, instead of the element itself.
   * @default 80
   */
  'data-xl-stagger'?: Time | true;
  /**
   * Scales the scroll effects of this element and its descendants, from 0 to 1. It may depend on media conditions, as
   * in "(max-width: 600px) 0.5, 1".
   * @default 1
   */
  'data-xl-intensity'?: number | string;
}

export const MOVING_SELECTOR = '[data-xl-speed],[data-xl-parallax]';
export const REVEAL_SELECTOR = '[data-xl-reveal],[data-xl-stagger]';

/** React writes a bare attribute as "true". */
const BARE_VALUES = ['', 'true'];

/** An attribute's value, or a default if it is missing or bare. Undefined, after a warning, if it is bad. */
export function readAttribute<T>(
  element: Element,
  name: keyof ScrollEffectAttributes,
  parse: Parser<T>,
  missing?: T,
  bare = missing,
): T | undefined {
  const text = element.getAttribute(name);
  if (text === null) return missing;
  if (bare !== undefined && BARE_VALUES.includes(text)) return bare;
  let problem = '';
  const value = parse(text, (found) => (problem ||= found));
  if (!problem) return value;
  warn(element, `${name}="${text}": ${problem}. It stays still.`);
  return undefined;
}
