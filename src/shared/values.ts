import { RADIANS_PER_DEGREE } from './math.js';

/** A number of px, or text with a unit: `px`, `dp`, `%`, `em`, `rem`, `vw` or `vh`. */
export type Length = number | string;
/** A number of radians, or text with a unit. Always reads back as radians. */
export type Angle = number | `${number}${'' | 'deg' | 'rad' | 'turn'}`;
/** A number of milliseconds, or text with a unit. Always reads back as milliseconds. */
export type Time = number | `${number}${'' | 'ms' | 's'}`;

/**
 * Reads a value as people type it. Returns undefined for one it cannot use, after telling `complain` why.
 * It may also complain about a value that it keeps.
 */
export type Parser<T> = (raw: unknown, complain: (problem: string) => void) => T | undefined;

/** Keeps every product of two values finite. */
const LARGEST = 1e9;
const ANGLE_UNITS = { '': 1, rad: 1, deg: RADIANS_PER_DEGREE, '°': RADIANS_PER_DEGREE, turn: 2 * Math.PI };
const TIME_UNITS = { '': 1, ms: 1, s: 1000 };
const PX_UNITS = ['', 'px', 'dp'];
const RELATIVE_UNITS = ['%', 'em', 'rem', 'vw', 'vh'];
const FALSE_KEYWORDS = ['false', '0', 'off', 'no'];
const TRUE_KEYWORDS = ['', 'true', 'on', 'yes'];

const DASHES = /[\u2010-\u2015\u2212]/g;
const SPACES_AND_QUOTES = /[\s"'\u2018-\u201f\u2033«»]+/g;
/** Captures a number, with a point or a comma, and then its unit. */
const QUANTITY = /^([+-]? ?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?) ?([a-z%°]*)$/;
/** `1,000` is one with a decimal comma, and a thousand with a thousands separator. */
const AMBIGUOUS_COMMA = /^\D*[1-9]\d{0,2},\d{3}$/;
const SPACE_BEFORE_UNIT = / (?=[a-z%°])/gi;
/** Once there are spaces, a comma between digits is a decimal comma. */
const SPACED_SEPARATOR = / ?, | /;

/** Undoes what editors do to text: curly quotes, typographic minus signs and stray spaces. */
export function tidy(raw: unknown): string {
  return String(raw).replace(DASHES, '-').replace(SPACES_AND_QUOTES, ' ').trim();
}

function isKeywordIn(words: string[], raw: unknown): boolean {
  return words.includes(tidy(raw).toLowerCase());
}

function quantity(text: string): { amount: number; unit: string } | undefined {
  const [, digits, unit = ''] = QUANTITY.exec(text) ?? [];
  if (!digits || AMBIGUOUS_COMMA.test(digits)) return undefined;
  const amount = Number(digits.replace(',', '.').replace(' ', ''));
  return Math.abs(amount) <= LARGEST ? { amount, unit } : undefined;
}

/** Reads a quantity in any of the units in `factors`, and multiplies it by that unit's. */
function converted(text: string, factors: Record<string, number>): number | undefined {
  const found = quantity(text);
  const factor = found && factors[found.unit];
  return found && typeof factor === 'number' ? found.amount * factor : undefined;
}

/** Makes a parser from a function of tidied, lower-case text. `expected` completes "expected …". */
export function parser<T>(
  expected: string,
  read: (text: string, complain: (problem: string) => void) => T | undefined,
): Parser<T> {
  return (raw, complain) => {
    const value = read(tidy(raw).toLowerCase(), complain);
    if (value === undefined) complain(`expected ${expected}`);
    return value;
  };
}

export const boolean: Parser<boolean> = (raw) => !isKeywordIn(FALSE_KEYWORDS, raw);

export const number = /* @__PURE__ */ parser('a number such as 0.5', (text) => converted(text, { '': 1 }));

export const length = /* @__PURE__ */ parser<Length>('a length such as 20, 5% or 2rem', (text) => {
  const found = quantity(text);
  if (!found) return undefined;
  if (PX_UNITS.includes(found.unit)) return found.amount;
  return RELATIVE_UNITS.includes(found.unit) ? found.amount + found.unit : undefined;
});

export const angle = /* @__PURE__ */ parser('an angle such as 10deg, or radians', (text, complain) => {
  const radians = converted(text, ANGLE_UNITS);
  const isBare = quantity(text)?.unit === '';
  if (isBare && radians && Math.abs(radians) > 2 * Math.PI) {
    complain(`a bare angle is in radians; for degrees write ${text}deg`);
  }
  return radians;
});

export const time = /* @__PURE__ */ atLeast(
  0,
  /* @__PURE__ */ parser('a time such as 250 or 0.25s', (text) => converted(text, TIME_UNITS)),
);

/** Narrows a parser to the values that pass `test`. */
export function where<T>(parse: Parser<T>, expected: string, test: (value: T) => boolean): Parser<T> {
  return (raw, complain) => {
    const value = parse(raw, complain);
    if (value === undefined || test(value)) return value;
    complain(`expected ${expected}`);
    return undefined;
  };
}

export function atLeast(min: number, parse: Parser<number>): Parser<number> {
  return where(parse, `${min} or more`, (value) => value >= min);
}

export function positive(parse: Parser<number>): Parser<number> {
  return where(parse, 'more than 0', (value) => value > 0);
}

export const fraction = /* @__PURE__ */ where(number, '0 to 1', (value) => value >= 0 && value <= 1);

export function oneOf<const T extends string>(...choices: T[]): Parser<T> {
  return parser(`one of ${choices.join(', ')}`, (text) => choices.find((choice) => choice === text));
}

/**
 * For an amount that also works as a boolean attribute: no value gives true, and `off` gives false, the default.
 * Neither may be a number, since Vue turns an attribute with no value into 0 when the property holds one.
 */
export function orBare<T>(parse: Parser<T>): Parser<T | boolean> {
  return (raw, complain) => {
    if (!boolean(raw, complain)) return false;
    return isKeywordIn(TRUE_KEYWORDS, raw) || parse(raw, complain);
  };
}

/** Reads `count` values from an array, or from text that separates them with spaces or commas. */
export function list<T>(count: number, parse: Parser<T>): Parser<T[]> {
  return (raw, complain) => {
    const text = tidy(raw).replace(SPACE_BEFORE_UNIT, '');
    const parts: unknown[] = Array.isArray(raw) ? raw : text.split(text.includes(' ') ? SPACED_SEPARATOR : ',');
    if (parts.length !== count) {
      complain(`expected ${count} values`);
      return undefined;
    }
    const values = parts.map((part) => parse(part, complain));
    return values.every((value) => value !== undefined) ? values : undefined;
  };
}
