/** For each channel. Finer bins would not recognise the same surface a little further along. */
const BINS = 14;
const BINS_PER_LEVEL = (BINS - 1) / 256;

/** What one side of an edge looks like: a histogram of its colours, and how much of it the portrait matte covers. */
export class SideModel {
  readonly #histogram = new Float32Array(BINS ** 3);
  #total = 0;
  #inMatte = 0;

  clear(): void {
    this.#histogram.fill(0);
    // Keeps an empty model from dividing by zero.
    this.#total = 1e-9;
    this.#inMatte = 0;
  }

  /** `guide` has four bytes a pixel: red, green, blue and the matte. */
  add(guide: Uint8ClampedArray, pixel: number, weight: number): void {
    const red = Math.round(guide[4 * pixel]! * BINS_PER_LEVEL);
    const green = Math.round(guide[4 * pixel + 1]! * BINS_PER_LEVEL);
    const blue = Math.round(guide[4 * pixel + 2]! * BINS_PER_LEVEL);
    this.#histogram[(red * BINS + green) * BINS + blue]! += weight;
    this.#total += weight;
    this.#inMatte += (weight * guide[4 * pixel + 3]!) / 255;
  }

  /** From 0 to 1. */
  get matteFraction(): number {
    return this.#inMatte / this.#total;
  }

  /** The fraction of this side that has about the colour of a pixel, interpolated between the closest eight bins. */
  frequencyOf(guide: Uint8ClampedArray, pixel: number): number {
    const red = guide[4 * pixel]! * BINS_PER_LEVEL;
    const green = guide[4 * pixel + 1]! * BINS_PER_LEVEL;
    const blue = guide[4 * pixel + 2]! * BINS_PER_LEVEL;
    let sum = 0;
    for (let corner = 0; corner < 8; corner++) {
      const redBin = Math.floor(red) + (corner >> 2);
      const greenBin = Math.floor(green) + ((corner >> 1) & 1);
      const blueBin = Math.floor(blue) + (corner & 1);
      const weight = (1 - Math.abs(red - redBin)) * (1 - Math.abs(green - greenBin)) * (1 - Math.abs(blue - blueBin));
      sum += weight * this.#histogram[(redBin * BINS + greenBin) * BINS + blueBin]!;
    }
    return sum / this.#total;
  }
}
