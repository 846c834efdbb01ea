// Small helpers for writing SVG.

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const repeat = (count, make) => times(count, make).join('');

/** A seeded source of numbers from `min` to `max`, so that the art is the same on every run. */
export function randomFrom(seed) {
  return (min = 0, max = 1) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return min + ((max - min) * seed) / 2 ** 32;
  };
}

export function svg(width, height, body) {
  const tidy = body
    .replace(/\d+\.\d{3,}/g, (number) => +Number(number).toFixed(number < 3 ? 2 : 0))
    .replace(/>\s+</g, '><');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${tidy.trim()}</svg>\n`;
}

const stops = (colours) =>
  colours.map((colour, index) => `<stop offset="${index / (colours.length - 1)}" stop-color="${colour}"/>`).join('');
export const downward = (id, ...colours) =>
  `<linearGradient id="${id}" x2="0" y2="1">${stops(colours)}</linearGradient>`;
export const outward = (id, ...colours) => `<radialGradient id="${id}">${stops(colours)}</radialGradient>`;

export const circle = (x, y, radius, fill, more = '') =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}" ${more}/>`;
export const path = (d, fill, more = '') => `<path d="${d}" fill="${fill}" ${more}/>`;
export const bar = (x, y, width, height, fill, more = '') =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${Math.min(width, height) / 2}" fill="${fill}" ${more}/>`;
export const placed = (x, y, scale, body) => `<g transform="translate(${x} ${y}) scale(${scale})">${body}</g>`;

/** Ground whose top edge is `heightAt(x)`. */
export const land = (width, bottom, heightAt, fill, step = 10) =>
  path(
    `M0 ${bottom}${repeat(width / step + 1, (i) => `L${i * step} ${heightAt(i * step).toFixed(1)}`)}V${bottom}z`,
    fill,
  );

export const stars = (random, count, width, height, largest) =>
  repeat(count, () =>
    circle(random(0, width), random(0, height), random(0.4, 1) * largest, '#fff', `opacity="${random(0.35, 1)}"`),
  );

export const sparkle = (x, y, size, fill = '#fff') =>
  placed(x, y, size / 10, path('M0-10Q1-1 10 0Q1 1 0 10Q-1 1-10 0Q-1-1 0-10', fill));
