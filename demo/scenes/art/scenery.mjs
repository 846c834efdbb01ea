// Things that several themes draw, each in its own colours.
import { chance, dice, fade, mix, noise, Pixels, shade, times, TURN } from './pixels.mjs';

export const FLOOR_WIDTH = 672;
const FLOOR_HEIGHT = 80;

/** A gradient through evenly spaced colours, from the top down. */
export function sky(...colours) {
  return new Pixels(1, 96).fill((_, y) => {
    const place = (y / 96) * (colours.length - 1);
    return mix(colours[Math.floor(place)], colours[Math.floor(place) + 1], place % 1);
  });
}

export function vignette(colour, opacity) {
  return new Pixels(48, 48).fill((x, y) => fade(colour, opacity * (Math.hypot(x - 23.5, y - 23.5) / 33) ** 3));
}

export function sun(radius, colours, halo) {
  const middle = Math.round(radius * 2.8);
  return new Pixels(2 * middle, 2 * middle)
    .glow(middle, middle, middle, halo, 0.7)
    .oval(middle, middle, radius, radius, (x, y, _, v) => shade(colours, (v + 1) / 2, x, y));
}

export function twinkle(colour) {
  const palette = (centre, arms) => ({ o: fade(colour, centre), '+': fade(colour, arms) });
  return [
    [0.45, 0],
    [0.7, 0],
    [1, 0.4],
    [0.7, 0],
    [0.45, 0],
    [0.3, 0],
  ].map((levels) => Pixels.of('.+. +o+ .+.', palette(...levels)));
}

export function mote(colour) {
  return times(6, (frame) => {
    const strength = 0.55 + 0.45 * Math.sin((TURN * frame) / 6);
    return new Pixels(7, 7)
      .glow(3.5, 3.5, 3.5, colour, 0.7 * strength)
      .dot(3, 3, fade(mix(colour, '#ffffff', 0.6), strength));
  });
}

export function cloud(seed, colours) {
  const roll = dice(seed);
  const width = Math.round(roll(56, 104));
  const image = new Pixels(width, 22);
  const paint = (x, y) => y < 19 && shade(colours, (y - 4 + 4 * noise(x, width, 9, seed)) / 17, x, y);
  for (let puff = 0; puff < 9; puff++) {
    const along = 0.18 + 0.08 * puff;
    const radius = 2 + Math.sin(Math.PI * along) ** 3 * roll(4, 10);
    image.oval(along * width, 19 - radius * 0.6, radius * 1.7, radius, paint);
  }
  return image.oval(width * 0.5, 18.5, width * 0.46, 2.5, paint);
}

/** One peak, lit from the left, that sinks into `haze`. `rock` and `snow` are each [lit, shaded]. */
export function peak(image, { x: summitX, height, slope = 1.2, rock, snow, snowDepth = 0.3, haze, seed }) {
  const top = image.height - height;
  const rough = (y, knots, side) => noise(y, 400, knots, seed + side) - 0.5;
  for (let y = top; y < image.height; y++) {
    const down = y - top;
    const jag = (side) => Math.min(down / 14, 1) * (16 * rough(y, 22, side) + 5 * rough(y, 90, side));
    const [left, crest, right] = [
      summitX - down * slope + jag(1),
      summitX + down * 0.2 + jag(2),
      summitX + down * slope + jag(3),
    ];
    image.box(left, y, right - left + 1, 1, (x) => {
      // Gullies fan out from the summit.
      const gully = noise((x - summitX + jag(4) / 2) / (down + 14), 4, 34, seed);
      const isShaded = x > crest ? gully < 0.86 : gully < 0.2;
      const colour = (snow && down < height * snowDepth * (0.6 + 0.8 * gully) ? snow : rock)[Number(isShaded)];
      return mix(colour, haze, shade([0, 0, 0, 0.15, 0.3, 0.5, 0.7, 0.85], y / image.height, Math.abs(x), y));
    });
  }
  return image;
}

export function mountains({ height, count, seed, ...looks }) {
  const roll = dice(seed);
  const image = new Pixels(FLOOR_WIDTH, height, true);
  const peaks = times(count, (index) => ({
    x: ((index + roll(0, 0.6)) * FLOOR_WIDTH) / count,
    height: Math.round(height * (index % 2 ? roll(0.8, 1) : roll(0.5, 0.72))),
  }));
  peaks
    .sort((a, b) => b.height - a.height)
    .forEach((each, index) => peak(image, { ...looks, ...each, seed: seed + 9 * index }));
  return image;
}

/** Rolling land. `plant(image, x, y, roll)` is called along its crest, first, so that things stand behind it. */
export function hills({ height, low, high, colours, seed, knots = 6, plant, spacing = 6 }) {
  const image = new Pixels(FLOOR_WIDTH, height, true);
  const roll = dice(seed);
  const crest = (x) =>
    height -
    low -
    (high - low) * (0.85 * noise(x, FLOOR_WIDTH, knots, seed) + 0.15 * noise(x, FLOOR_WIDTH, knots * 5, seed));
  for (let x = 0; plant && x < FLOOR_WIDTH; x += roll(0.4, 1.6) * spacing) plant(image, x, crest(x), roll);
  return image.fill((x, y) => y >= crest(x) && shade(colours, (y - height + high) / high, x, y));
}

/** `colours` run from lit to shaded. */
export function pine(height, colours, { trunk = colours.at(-1), snow } = {}) {
  const half = Math.ceil(height * 0.27);
  const image = new Pixels(2 * half + 1, height).line(half, height / 2, half, height, trunk, height > 40 ? 3 : 1);
  const tier = Math.max(3, Math.round(height / 7));
  return image.box(0, 0, image.width, height * 0.88, (x, y) => {
    const droop = y - Math.abs(x - half) * 0.3 + 2 * chance(x, height) * (height > 30);
    const within = (Math.max(droop, 0) % tier) / tier;
    const reach = half * (y / (height * 0.88)) * (0.62 + 0.38 * within) + 0.4;
    if (Math.abs(x - half) > reach || droop > height * 0.82) return undefined;
    if (snow && within > 0.5) return snow[Number(x > half)];
    return shade(colours, 0.8 + (0.3 * (x - half)) / reach - 0.55 * within, x, y);
  });
}

export const forestOf = (colour, least, most) => (image, x, y, roll) => {
  const tree = pine(Math.round(roll(least, most)), [colour]);
  image.stamp(tree, x - tree.width / 2, y - tree.height + 4);
};

/** A clump of leaves or blossom, lit from the top left. */
export function clump(image, centreX, centreY, radius, colours, roll) {
  const tufts = times(Math.ceil(radius * 3), () => [roll(0, TURN), Math.sqrt(roll())]);
  for (const [angle, reach] of tufts) {
    const [u, v] = [reach * Math.cos(angle), reach * Math.sin(angle)];
    image.oval(
      centreX + u * radius * 1.2,
      centreY + v * radius * 0.7,
      roll(2.5, 4.5),
      roll(2, 3.2),
      (x, y, _, within) => shade(colours, 0.42 + 0.15 * u + 0.34 * v + 0.16 * within, x, y),
    );
  }
  return image;
}

/** Forks upward, and returns the tips. */
export function branch(image, { x, y, angle = 0, length, thickness, colour, roll, spread = 0.6 }) {
  const [endX, endY] = [x + Math.sin(angle) * length, y - Math.cos(angle) * length];
  image.line(x, y, endX, endY, colour, thickness);
  if (thickness <= 1) return [[endX, endY]];
  return [-1, 1].flatMap((side) =>
    branch(image, {
      ...{ x: endX, y: endY, angle: angle * 0.75 + side * spread * roll(0.5, 1.2), length: length * roll(0.6, 0.88) },
      ...{ thickness: thickness - 1, colour, roll, spread },
    }),
  );
}

/** A floor whose surface is `level` px from its bottom, in wavy bands of `colours` with `flecks`. */
export function ground(level, colours, flecks, seed) {
  const top = FLOOR_HEIGHT - level;
  const image = new Pixels(FLOOR_WIDTH, FLOOR_HEIGHT, true).fill((x, y) => {
    const wave = noise(x + 9 * y, FLOOR_WIDTH, 14, seed) + 0.5 * noise(x, FLOOR_WIDTH, 90, seed) - 0.75;
    return y >= top && shade(colours, ((y - top) / level) ** 0.7 + 0.16 * wave, x, y);
  });
  const roll = dice(seed);
  for (const colour of flecks)
    times(70, () => image.box(roll(0, FLOOR_WIDTH), roll(top + 2, FLOOR_HEIGHT), roll(1, 5), 1, colour));
  return image;
}

export function sow(image, count, [top, bottom], seed, draw) {
  const roll = dice(seed);
  times(count, () => draw(Math.floor(roll(0, image.width)), Math.floor(roll(top, bottom)), roll));
  return image;
}

/** Four frames of blades that sway. Some bear a flower, if `flower` is a colour. */
export function grass(seed, height, colours, flower) {
  return times(4, (frame) => {
    const roll = dice(seed);
    const image = new Pixels(30, height + 3);
    for (let blade = 0; blade < 13; blade++) {
      const [root, length] = [roll(9, 21), height * roll(0.35, 1)];
      const lean = (root - 15) * 0.9 + 1.3 * Math.sin((TURN * frame) / 4 + blade * 0.3);
      for (let up = 0; up < length; up++)
        image.dot(root + lean * (up / length) ** 2, height + 2 - up, colours[blade % colours.length]);
      if (flower && blade % 4 === 0)
        image.stamp(Pixels.of('.p. pop .p.', { p: flower, o: '#ffe9a3' }), root + lean - 1, height + 1 - length);
    }
    return image;
  });
}

export function boulder(seed, width, colours) {
  const roll = dice(seed);
  const height = Math.round(width * 0.5);
  const image = new Pixels(width, height);
  for (const [along, size] of [
    [0.45, 0.95],
    [0.75, 0.55],
    [0.2, 0.4],
  ]) {
    image.oval(width * along, height, width * size * roll(0.34, 0.42), height * size, (x, y, u, v) =>
      shade(colours, 0.85 + 0.35 * u + 0.65 * v + 0.2 * chance(x / 4, y / 3, seed) - 0.1, x, y),
    );
  }
  return image;
}

/** Frames of a flapping silhouette. */
export function bird(colour) {
  const wings = [
    'o.....o .o...o. ..ooo.. .......',
    '....... ooo.ooo ...o... .......',
    '....... ..ooo.. .o.o.o. o.....o',
  ];
  return [0, 1, 2, 1].map((frame) => Pixels.of(wings[frame], { o: colour }));
}

/** A frame for each set of legs, under the same body. */
export const gait = (body, legs, palette) => legs.map((each) => Pixels.of(`${body} ${each}`, palette));
