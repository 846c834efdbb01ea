// Portraits made of flat layers, whose true view is known at every pose, with depth maps as poor as real ones.
// For Node and for the browser. Positions and lengths are fractions of the picture's width.

const clamp = (value, min = 0, max = 1) => Math.min(Math.max(value, min), max);
const mix = (from, to, amount) => from.map((value, channel) => value + (to[channel] - value) * amount);

function hash(x, y, seed) {
  let bits = Math.imul(x, 374761393) + Math.imul(y, 668265263) + Math.imul(seed, 1442695041);
  bits = Math.imul(bits ^ (bits >>> 13), 1274126177);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Smooth value noise from 0 to 1, with about one feature a unit. */
function noise(x, y, seed) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const ease = (t) => t * t * (3 - 2 * t);
  const [across, down] = [ease(x - left), ease(y - top)];
  const row = (at) => hash(left, at, seed) * (1 - across) + hash(left + 1, at, seed) * across;
  return row(top) * (1 - down) + row(top + 1) * down;
}

const rough = (x, y, seed) =>
  (4 * noise(x, y, seed) + 2 * noise(2 * x, 2 * y, seed + 1) + noise(5 * x, 5 * y, seed)) / 7;

/** Signed distance to a line with round ends. */
function capsule(x, y, [fromX, fromY, toX, toY, radius]) {
  const [lineX, lineY] = [toX - fromX, toY - fromY];
  const along = clamp(((x - fromX) * lineX + (y - fromY) * lineY) / (lineX ** 2 + lineY ** 2));
  return Math.hypot(x - fromX - along * lineX, y - fromY - along * lineY) - radius;
}

export const BACKGROUNDS = {
  wall: (x, y) => mix([214, 205, 190], [150, 150, 160], 0.6 * y + 0.3 * rough(3 * x, 3 * y, 1)),
  leaves(x, y) {
    const leaf = mix([16, 34, 14], [120, 170, 60], clamp(2.2 * rough(26 * x, 26 * y, 2) - 0.6));
    return mix(leaf, [240, 246, 250], clamp(9 * (rough(17 * x, 17 * y, 5) - 0.62)));
  },
  shelves(x, y) {
    const [shelf, book] = [Math.floor(7 * y), Math.floor(38 * x)];
    const isBook = (7 * y) % 1 > 0.15 + 0.25 * hash(book, shelf, 9);
    const colour = isBook ? [3, 4, 5].map((seed) => 40 + 190 * hash(book, shelf, seed)) : [70, 48, 34];
    return mix(colour, [0, 0, 0], 0.3 * rough(40 * x, 12 * y, 7));
  },
};

const CLOTHES = {
  wall: (x, y) => mix([30, 44, 96], [84, 110, 170], rough(9 * x, 5 * y, 11)),
  leaves: (x, y) => mix([150, 30, 40], [30, 24, 30], clamp(0.5 + Math.sin(90 * x) * Math.sin(90 * y))),
  shelves: (x, y) => mix([120, 124, 130], [226, 226, 222], rough(12 * x, 4 * y, 12)),
};

/** A person with ragged hair and a raised arm: `[signed distance, colour]`. */
function personAt(x, y, clothes) {
  const strands = 0.016 * (rough(9 * Math.atan2(y - 0.3, x - 0.46), 0.5, 3) - 0.5);
  const skin = mix([226, 176, 146], [170, 116, 92], rough(7 * x, 7 * y, 13));
  const parts = [
    [
      capsule(x, y, [0.46, 0.28, 0.46, 0.3, 0.125]) + strands,
      mix([34, 22, 16], [96, 62, 36], rough(70 * x, 14 * y, 4)),
    ],
    [capsule(x, y, [0.46, 0.33, 0.46, 0.36, 0.088]), skin],
    [capsule(x, y, [0.46, 0.4, 0.46, 0.52, 0.042]), skin],
    [capsule(x, y, [0.8, 0.66, 0.83, 0.4, 0.032]), skin],
    [capsule(x, y, [0.62, 0.58, 0.79, 0.68, 0.048]), clothes(x, y)],
    [capsule(x, y, [0.33, 0.59, 0.59, 0.59, 0.085]), clothes(x, y)],
    [capsule(x, y, [0.45, 0.72, 0.45, 1.4, 0.19]), clothes(x, y)],
  ];
  const distance = Math.min(...parts.map(([each]) => each));
  return [distance, (parts.findLast(([each]) => each <= 0) ?? parts.find(([each]) => each === distance))[1]];
}

export const PERSON_NEARNESS = 0.9;
export const BACKGROUND_NEARNESS = 0.1;

/** How each kind of map errs: how far its outline strays, how much it swells (above some height), and how wide its blur is. */
export const DEGRADATIONS = {
  exact: { stray: 0, swell: 0, blur: 0 },
  blurred: { stray: 0.004, swell: 0, blur: 0.025 },
  swollen: { stray: 0.004, swell: 0.016, blur: 0.008 },
  shrunken: { stray: 0.004, swell: -0.016, blur: 0.008 },
  hairless: { stray: 0, swell: -0.018, blur: 0.008, above: 0.26 },
  wandering: { stray: 0.02, swell: 0, blur: 0.008 },
};

/** A square scene `side` pixels wide. Each image is `{ width, height, data }`, as an ImageData is. */
export function portraitScene(name, side, { background = BACKGROUNDS[name], clothes = CLOTHES[name] } = {}) {
  function paint(colourAt, size = side) {
    const data = new Uint8ClampedArray(4 * size * size).fill(255);
    for (let at = 0; at < size * size; at++) {
      data.set(colourAt(((at % size) + 0.5) / size, (Math.floor(at / size) + 0.5) / size), 4 * at);
    }
    return { width: size, height: size, data };
  }
  const grey = (value) => Array(3).fill(255 * value);
  const coverage = (distance, blur = 0) => clamp(0.5 - distance / Math.max(blur, 1 / side));

  /** With the background still, and the person moved by this much. */
  const view = (shiftX = 0, shiftY = 0) =>
    paint((x, y) => {
      const [distance, colour] = personAt(x - shiftX, y - shiftY, clothes);
      return mix(background(x, y), colour, coverage(distance));
    });

  function map({ stray, swell, blur, above = 1 }) {
    const nearnessAt = (x, y) => {
      const miss = stray * clamp(4 * (noise(9 * x, 9 * y, 21) - 0.5), -1, 1) + swell * clamp(20 * (above - y) + 1);
      const covered = coverage(personAt(x, y, clothes)[0] - miss, blur);
      return grey(BACKGROUND_NEARNESS + covered * (PERSON_NEARNESS - BACKGROUND_NEARNESS));
    };
    return paint(nearnessAt, blur ? side / 2 : side);
  }

  const matte = () => paint((x, y) => grey(coverage(personAt(x, y, clothes)[0], 2 / side)));
  return { view, map, matte };
}
