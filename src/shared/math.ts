export const RADIANS_PER_DEGREE = Math.PI / 180;

export function clamp(value: number, min = -1, max = 1): number {
  return Math.min(Math.max(value, min), max);
}

/** Brings a value into 0…`period`: the remainder that is never negative. */
export function wrap(value: number, period: number): number {
  return ((value % period) + period) % period;
}
