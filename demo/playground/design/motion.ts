// The plain choices about a stack's motion, each of which stands for one or more of its attributes.
import { hasPhoto, withAttribute, type Attributes, type Design } from './design.js';

const DEFAULT_INPUTS = 'pointer sensors';
/** The library's own path is a quick sweep, which is a hint to move rather than something to watch. */
const CALM_AUTO: Attributes = { 'auto-path': 'drift', 'auto-period': '5000' };

export const FEELS = {
  Quick: { duration: '250', 'drag-duration': '100' },
  Smooth: { duration: '700', 'drag-duration': '400' },
  Springy: { duration: '1000', 'drag-duration': '700', curve: 'spring', 'drag-curve': 'spring' },
} satisfies Record<string, Attributes>;
export type Feel = keyof typeof FEELS;

const FEEL_DEFAULTS: Attributes = { ...FEELS.Quick, curve: 'smooth', 'drag-curve': 'smooth' };
/** Beyond this, the edges of a layered file would move past their bleed. */
const MOST_AMOUNT_WITH_BLEED = 130;
const MOST_AMOUNT = 200;

export function inputsOf({ attributes }: Design): string[] {
  const inputs = attributes.inputs ?? (attributes.preset === 'pane' ? 'pointer' : DEFAULT_INPUTS);
  return inputs
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((input) => input && input !== 'none');
}

export function withInputs({ attributes }: Design, inputs: string): Attributes {
  const startsPlaying = inputs.includes('auto') && !attributes.inputs?.includes('auto');
  return { ...(startsPlaying && CALM_AUTO), ...attributes, inputs };
}

/** Undefined if the attributes are none of the choices. */
export function feelOf({ attributes }: Design): Feel | undefined {
  const valuesIn = (some: Attributes): string =>
    Object.entries(FEEL_DEFAULTS)
      .map(([name, value]) => some[name] ?? value)
      .join();
  return (Object.keys(FEELS) as Feel[]).find((feel) => valuesIn(FEELS[feel]) === valuesIn(attributes));
}

export function withFeel({ attributes }: Design, feel: Feel): Attributes {
  const others = Object.entries(attributes).filter(([name]) => !(name in FEEL_DEFAULTS));
  return { ...Object.fromEntries(others), ...FEELS[feel] };
}

/** How much the stack moves, in percent. */
export function amountOf({ attributes: { intensity = '1', 'scale-horizontal': scale = '1' } }: Design): number {
  // Of a list of intensities, the last is the one for wide screens.
  const lastNumber = (text: string): number => Number(/[\d.]+\s*$/.exec(text.replace(/(\d),(\d)/g, '$1.$2'))?.[0] ?? 1);
  return Math.round(100 * lastNumber(intensity) * lastNumber(scale));
}

export function mostAmountOf(design: Design): number {
  if (hasPhoto(design)) return 100;
  return design.layers.some(({ picture }) => picture.from) ? MOST_AMOUNT_WITH_BLEED : MOST_AMOUNT;
}

/** `intensity` damps every kind of motion, but stops at 1. Above that, the offsets are scaled. */
export function withAmount({ attributes }: Design, percent: number): Attributes {
  const factor = `${percent / 100}`;
  const damped = withAttribute(attributes, 'intensity', percent < 100 ? factor : undefined);
  const scale = percent > 100 ? factor : undefined;
  return withAttribute(withAttribute(damped, 'scale-horizontal', scale), 'scale-vertical', scale);
}
