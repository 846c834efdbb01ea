// Reading computed values, in which the browser has already reduced lengths to px and percentages.

const COMPONENTS = /calc\(.*?\)|\S+/g;
/** Captures a sign, a number, and `%` if that is its unit. */
const TERMS = /(- ?)?(\d[\d.e+-]*)(%?)/g;
/** A comma after one image and before another. Those inside a gradient or an `image-set()` are not. */
const BETWEEN_IMAGES = /(?:\)|none), (?=[\w-]*(?:gradient|url|set)\(|none)/;
const FIRST_URL = /url\("((?:\\.|[^"\\])*)/;

/** A length, a percentage of `wholePx`, or a `calc()` that sums them, in px. A keyword gives 0. */
export function resolveLength(value: string, wholePx = 0): number {
  let sumPx = 0;
  for (const [, minus, amount, percent] of value.matchAll(TERMS)) {
    sumPx += (minus ? -1 : 1) * Number(amount) * (percent ? wholePx / 100 : 1);
  }
  return sumPx;
}

export type Pair = readonly [x: number, y: number];

/** A position or a size, in px. Its percentages are of `widthPx` and `heightPx`. */
export function resolvePair(value: string, widthPx: number, heightPx: number): Pair {
  const [x = '', y = ''] = value.match(COMPONENTS) ?? [];
  return [resolveLength(x, widthPx), resolveLength(y, heightPx)];
}

/** The address of each layer of a `background-image`, or undefined for one that is not a file. */
export function layerAddresses(backgroundImage: string): (string | undefined)[] {
  return backgroundImage.split(BETWEEN_IMAGES).map((image) => image.match(FIRST_URL)?.[1]?.replace(/\\(.)/g, '$1'));
}
