// Arithmetic that gives a number where it can, and the inside of a CSS calc() where it cannot.
// So one formula serves both a style sheet, which reads var(), and an inline style of plain numbers.

/** A number, in a unit that the caller knows, or CSS text that carries its own. */
export type Value = number | string;

/** Far finer than a pixel, and keeps the text short. */
const PRECISION = 1e6;

export function withUnit(value: Value, unit = 'px'): string {
  return typeof value === 'number' ? Math.round(value * PRECISION) / PRECISION + unit : value;
}

export function toCss(value: Value, unit = ''): string {
  return typeof value === 'number' ? withUnit(value, unit) : `calc(${value})`;
}

/** `factor` has no unit. */
export function times(factor: Value, value: Value, unit = ''): Value {
  if (typeof factor === 'number' && typeof value === 'number') return factor * value;
  if (factor === 0 || value === 0) return 0;
  return factor === 1 ? value : `${factor}*${typeof value === 'number' ? value + unit : value}`;
}

export function plus(first: Value, second: Value, unit = ''): Value {
  if (typeof first === 'number' && typeof second === 'number') return first + second;
  if (first === 0) return second;
  return second === 0 ? first : `(${withUnit(first, unit)} + ${withUnit(second, unit)})`;
}

export function largest(...values: Value[]): Value {
  return values.every((value) => typeof value === 'number') ? Math.max(...values) : `max(${values})`;
}

/** 0 until `level` reaches `from`, 1 once it has reached `to`, and linear between. */
export function ramp(level: Value, from: number, to: number): Value {
  const progress = times(1 / (to - from), plus(level, -from));
  return typeof progress === 'number' ? Math.min(Math.max(progress, 0), 1) : `clamp(0,${progress},1)`;
}
