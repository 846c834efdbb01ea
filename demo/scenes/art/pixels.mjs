// A small kit for drawing pixel art in code. Colours are #rrggbb or #rrggbbaa.

export const TURN = 2 * Math.PI;
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const wrap = (value, period) => ((value % period) + period) % period;
const channels = (colour) => [1, 3, 5, 7].map((at) => parseInt(colour.slice(at, at + 2) || 'ff', 16));
const hex = (values) => `#${values.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;

export function mix(from, to, fraction) {
  const target = channels(to);
  return hex(channels(from).map((value, index) => value + (target[index] - value) * fraction));
}

export const fade = (colour, opacity) =>
  hex([...channels(colour).slice(0, 3), 255 * Math.min(Math.max(opacity, 0), 1)]);

/** A number in 0…1 that depends only on the whole numbers given. */
export function chance(...numbers) {
  let bits = 0x2f6b1d35;
  for (const number of [...numbers, 1, 2]) bits = Math.imul(bits ^ (bits >>> 15) ^ Math.floor(number), 0x5bd1e995);
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32;
}

/** A function that gives the next of a repeatable series of numbers between two bounds. */
export function dice(seed) {
  let count = 0;
  return (min = 0, max = 1) => min + (max - min) * chance(seed, count++);
}

/** Smooth noise in 0…1 that repeats every `period`, with `knots` bumps in each. */
export function noise(x, period, knots, seed) {
  const place = (x / period) * knots;
  const [left, right] = [0, 1].map((step) => chance(seed, wrap(Math.floor(place) + step, knots)));
  return left + ((right - left) * (1 - Math.cos(Math.PI * wrap(place, 1)))) / 2;
}

/** Picks from `colours` by a level in 0…1, with a chequered seam between neighbours. */
export function shade(colours, level, x, y) {
  const index = Math.floor(level * colours.length + ((x + y) % 2 ? 0.13 : -0.13));
  return colours[Math.min(Math.max(index, 0), colours.length - 1)];
}

export class Pixels {
  /** On an image that `tiles`, what is drawn past one side comes in at the other. */
  constructor(width, height, tiles = false) {
    Object.assign(this, { width, height, tiles, data: new Uint8ClampedArray(4 * width * height) });
  }

  /** Draws rows of letters, each the key of a colour in `palette`. Other letters leave a gap. */
  static of(drawing, palette) {
    const rows = drawing.trim().split(/\s+/);
    const width = Math.max(...rows.map((row) => row.length));
    return new Pixels(width, rows.length).fill((x, y) => palette[rows[y][x]]);
  }

  #indexOf(x, y) {
    const [column, row] = [this.tiles ? wrap(Math.floor(x), this.width) : Math.floor(x), Math.floor(y)];
    return column >= 0 && column < this.width && row >= 0 && row < this.height ? 4 * (row * this.width + column) : -1;
  }

  colourAt(x, y) {
    const at = this.#indexOf(x, y);
    return at >= 0 && this.data[at + 3] ? hex([...this.data.subarray(at, at + 4)]) : undefined;
  }

  dot(x, y, colour) {
    const at = this.#indexOf(x, y);
    if (at < 0 || !colour) return this;
    const over = channels(colour);
    const kept = this.data[at + 3] * (1 - over[3] / 255);
    for (const part of [0, 1, 2])
      this.data[at + part] = (over[part] * over[3] + this.data[at + part] * kept) / (over[3] + kept);
    this.data[at + 3] = over[3] + kept;
    return this;
  }

  /** Here and below, `paint` is a colour, or a function from a place to a colour or to nothing. */
  box(left, top, width, height, paint) {
    for (let y = Math.floor(top); y < Math.floor(top) + height; y++) {
      for (let x = Math.floor(left); x < Math.floor(left) + width; x++)
        this.dot(x, y, paint.call ? paint(x, y) : paint);
    }
    return this;
  }

  fill(paint) {
    return this.box(0, 0, this.width, this.height, paint);
  }

  /** `paint` also gets the place within the oval, as two numbers in −1…1. */
  oval(centreX, centreY, radiusX, radiusY, paint) {
    return this.box(centreX - radiusX, centreY - radiusY, 2 * radiusX + 1, 2 * radiusY + 1, (x, y) => {
      const [u, v] = [(x + 0.5 - centreX) / radiusX, (y + 0.5 - centreY) / radiusY];
      return u * u + v * v <= 1 && (paint.call ? paint(x, y, u, v) : paint);
    });
  }

  line(fromX, fromY, toX, toY, paint, thickness = 1) {
    const steps = Math.ceil(Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY), 1));
    for (let step = 0; step <= steps; step++) {
      const [x, y] = [fromX + ((toX - fromX) * step) / steps, fromY + ((toY - fromY) * step) / steps];
      this.box(x - (thickness - 1) / 2, y - (thickness - 1) / 2, thickness, thickness, paint);
    }
    return this;
  }

  glow(x, y, radius, colour, opacity) {
    const rings = Math.max(4, Math.round(radius / 5));
    return this.oval(x, y, radius, radius, (_x, _y, u, v) =>
      fade(colour, opacity * (Math.ceil((1 - Math.hypot(u, v)) * rings) / rings) ** 2),
    );
  }

  stamp(other, left, top) {
    const [startX, startY] = [Math.floor(left), Math.floor(top)];
    return this.box(startX, startY, other.width, other.height, (x, y) => other.colourAt(x - startX, y - startY));
  }

  /** Lights the edges that face the direction given. */
  rim(towardX, towardY, colour) {
    const edges = new Pixels(this.width, this.height);
    edges.fill((x, y) => this.colourAt(x, y) && !this.colourAt(x + towardX, y + towardY) && colour);
    return this.stamp(edges, 0, 0);
  }

  mirrored() {
    return new Pixels(this.width, this.height).fill((x, y) => this.colourAt(this.width - 1 - x, y));
  }
}
