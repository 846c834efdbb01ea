import { INPUT_NAMES } from '../../engine/input-table.js';
import type { Compensation } from '../../input/sensors/tilt.js';
import { parseScrollRange } from '../../pose/scroll-range.js';
import { cssEasing } from '../../shared/easing.js';
import { angle, atLeast, list, number, parser, tidy, type Parser } from '../../shared/values.js';

const NAMED_CURVES = ['smooth', 'spring'];
const NAMED_AREAS = ['self', 'window'];
const NAMED_ATTITUDES = ['first', 'flat', 'upright'] as const;
const NO_LIMIT_KEYWORDS = ['none', 'false'];
const SPACES_OR_COMMAS = /[ ,]+/;
const LEADING_HASH = /^#/;
const DIGIT = /\d/;

const inputChoices = `${INPUT_NAMES.slice(0, -1).join(', ')} and ${INPUT_NAMES.slice(-1)}`;

export const inputNames = parser(`any of ${inputChoices}, or none`, (text) => {
  const names = text.split(SPACES_OR_COMMAS).filter(Boolean);
  const areKnown = names.length > 0 && names.every((name) => INPUT_NAMES.includes(name));
  const joined = names.join(' ');
  return areKnown || joined === 'none' ? joined : undefined;
});

export const curve = parser('smooth, spring or a CSS easing', (text) =>
  NAMED_CURVES.includes(text) || cssEasing(text) ? text : undefined,
);

/** Not lower-cased: ids are case-sensitive. */
export function elementId(raw: unknown): string {
  return tidy(raw).replace(LEADING_HASH, '');
}

export const pointerArea: Parser<string> = (raw) => {
  const keyword = tidy(raw).toLowerCase();
  return NAMED_AREAS.includes(keyword) ? keyword : elementId(raw) || 'self';
};

export const compensation = parser<Compensation>('first, flat, upright or two angles', (text, complain) =>
  DIGIT.test(text) ? list(2, angle)(text, complain) : NAMED_ATTITUDES.find((name) => name === text),
);

export const scrollRange = parser('cover, contain, entry, exit, or two points such as "entry 50% exit 0%"', (text) =>
  parseScrollRange(text) ? text : undefined,
);

export const frameRate: Parser<number> = (raw, complain) =>
  NO_LIMIT_KEYWORDS.includes(tidy(raw).toLowerCase()) ? 0 : atLeast(0, number)(raw, complain);
