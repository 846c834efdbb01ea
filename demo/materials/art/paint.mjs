// Arithmetic for painting maps. A painter takes (u, v) in 0…1, v down, and returns channels in 0…1.

export const TAU = 2 * Math.PI;

export const clamp = (value, min = 0, max = 1) => Math.min(max, Math.max(min, value));
export const fract = (value) => value - Math.floor(value);
export const scale = (channels, factor) => channels.map((value) => value * factor);
export const rgb = (hex) => [16, 8, 0].map((shift) => ((hex >> shift) & 255) / 255);

export function mix(from, to, share) {
  return Array.isArray(from) ? from.map((value, index) => mix(value, to[index], share)) : from + (to - from) * share;
}

/** 0 at `from` and 1 at `to`, eased between. */
export function smooth(from, to, value) {
  const share = clamp((value - from) / (to - from));
  return share * share * (3 - 2 * share);
}

/** The colour at `share` of the way along evenly spaced hex colours. */
export function gradient(stops, share) {
  const position = clamp(share) * (stops.length - 1);
  const index = Math.min(Math.floor(position), stops.length - 2);
  return mix(rgb(stops[index]), rgb(stops[index + 1]), position - index);
}

/** A repeatable number in 0…1 for up to three integers. */
export function hash(first, second = 0, third = 0) {
  let bits = Math.imul(first, 0x2c1b3c6d) ^ Math.imul(second, 0x297a2d39) ^ Math.imul(third + 1, 0x5bd1e995);
  for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x7feb352d) + round;
  return (bits >>> 0) / 2 ** 32;
}

/** Smooth noise in 0…1, with features one unit wide. */
export function noise(x, y = 0, seed = 0) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const row = (index) => mix(hash(left, index, seed), hash(left + 1, index, seed), smooth(0, 1, x - left));
  return mix(row(top), row(top + 1), smooth(0, 1, y - top));
}

/** The nearest of points scattered one to a unit square: its square, the offset from it, and the gap to the next. */
export function nearestPoint(x, y, seed = 0) {
  const points = [];
  for (let row = Math.floor(y) - 1; row <= y + 1; row++) {
    for (let column = Math.floor(x) - 1; column <= x + 1; column++) {
      const [dx, dy] = [x - column - hash(column, row, seed + 100), y - row - hash(column, row, seed + 200)];
      points.push({ column, row, dx, dy, distance: Math.hypot(dx, dy) });
    }
  }
  const [nearest, next] = points.sort((one, other) => one.distance - other.distance);
  return { ...nearest, gap: next.distance - nearest.distance };
}

/** A direction (x right, y up) as the channels of a `normal` or `brush` map. */
export function direction(x, y, z) {
  return [x, y, z].map((value) => 0.5 + (0.5 * value) / Math.hypot(x, y, z));
}

/** The `normal` channels of a height field, leaning by a further (x, y). */
export function normalOf(heightAt, u, v, [x, y] = [0, 0]) {
  const step = 0.001;
  const slope = (du, dv) => (heightAt(u + du, v + dv) - heightAt(u - du, v - dv)) / (2 * step);
  return direction(x - slope(step, 0), y + slope(0, step), 1);
}

/** A map to be painted. `quality` under 1 is lossy; `samples` a side are averaged for each texel. */
export const map = (size, paint, options) => ({ width: size, height: size, paint, quality: 1, samples: 1, ...options });

/** A map of one texel. */
export const plain = (channels) => map(1, () => channels);
