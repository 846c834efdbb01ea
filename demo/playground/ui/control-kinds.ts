// Picks a control for an attribute from its entry in the manifest, so that a new attribute gets one with no work.
import { RADIANS_PER_DEGREE } from '../../../src/internal/math.js';
import type { Setting } from '../design/manifest.js';

export type Range = readonly [min: number, max: number, step: number];

export interface Slider {
  readonly kind: 'slider';
  readonly range: Range;
  /** Follows the slider's number in the attribute. */
  readonly unit: string;
  /** One of the slider's units, in those of the element's property. */
  readonly scale: number;
}

export interface Words {
  /** `flags` are buttons of which any can be on, and a `choice` is buttons of which one is. */
  readonly kind: 'switch' | 'select' | 'flags' | 'choice' | 'text' | 'colour';
  readonly words: string[];
  readonly labels?: Readonly<Record<string, string>>;
}

export type Control = Slider | Words;

const RANGES_BY_TYPE: Record<string, Range> = {
  Length: [-120, 120, 1],
  Angle: [-60, 60, 1],
  Time: [0, 2000, 10],
  number: [-2, 2, 0.05],
};

/** The manifest has no ranges. These only limit the slider: the field beside it takes any valid value. */
const RANGES_BY_NAME: Record<string, Range> = {
  'auto-period': [200, 10000, 100],
  depth: [1, 12, 1],
  'depth-factor': [0, 60, 1],
  'dimensional-offset': [0, 0.005, 0.0001],
  focus: [0, 1, 0.01],
  glare: [0, 1, 0.05],
  'gyro-range': [10, 360, 5],
  intensity: [0, 1, 0.05],
  lift: [0.5, 1.5, 0.01],
  'max-fps': [0, 120, 5],
  sensitivity: [0, 1, 0.01],
  shadow: [0, 60, 1],
  strength: [0, 0.12, 0.005],
  'tilt-range': [5, 90, 1],
  'z-rotation-by-gyro': [-360, 360, 5],
};

/** Offered in a field's list, for values that its description cannot spell out. */
export const EXAMPLES: Readonly<Record<string, readonly string[]>> = {
  drive: [
    'translate-y: scroll-y * 60px',
    'translate-y: stops(scroll-y, -1 80px, -0.2 0px, 0.2 0px, 1 40px)',
    'opacity: stops(scroll-y, -1 0, -0.4 1, 0.4 1, 1 0)',
    'scale: stops(x, -1 1.1, 0 1, 1 1.1)',
    'rotate-y: tilt-x * 20deg + gyro-y * 0.2',
  ],
  intensity: ['(max-width: 600px) 0.5, 1', '(max-width: 600px) 0, (max-width: 1000px) 0.5, 1'],
  'scroll-range': ['cover', 'contain', 'entry', 'exit', 'entry 50% exit 0%'],
  'scroll-subject': ['story'],
};

const wordsIn = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, word = '']) => word);

export function controlFor({ name, type, description }: Setting): Control {
  const [firstType = ''] = type.text.split(' | ');
  if (firstType === 'boolean') return { kind: 'switch', words: [] };
  if (firstType.startsWith("'")) return { kind: 'select', words: wordsIn(type.text, /'(.*?)'/g) };

  const rangeOfType = RANGES_BY_TYPE[firstType];
  if (rangeOfType) {
    const units = firstType === 'Angle' ? { unit: 'deg', scale: RADIANS_PER_DEGREE } : { unit: '', scale: 1 };
    return { kind: 'slider', range: RANGES_BY_NAME[name] ?? rangeOfType, ...units };
  }

  const words = wordsIn(description, /`([a-z]+)`/g);
  const isSet = /\bany of\b/i.test(description) && words.includes('none');
  return isSet ? { kind: 'flags', words: words.filter((word) => word !== 'none') } : { kind: 'text', words };
}
