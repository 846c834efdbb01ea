// Balloons over wooded ridges at sunrise, 16 by 9.
import { clamp, fract, gradient, hash, mix, noise, rgb, scale, smooth, TAU } from '../../materials/art/paint.mjs';

const SUN = { x: 0.52, y: 0.5 };
const GORES = 22;
const RIDGES = 8;
/** In radii below an envelope's centre: where the sphere gives way to the cone, and where that ends. */
const SHOULDER = 0.5;
const MOUTH = 1.5;

const chevrons = (colours) => (gore, band) =>
  colours[Math.floor(clamp(band + Math.abs((gore % 4) - 2) - 1, 0, 99) / 2) % colours.length];
const stripes = (colours) => (gore) => colours[gore % colours.length];

/** Nearest first. */
const BALLOONS = [
  {
    x: 1.24,
    y: 0.33,
    radius: 0.215,
    nearness: 0.92,
    pattern: chevrons([0xd8274c, 0xff6a3d, 0xffb43a, 0xfff0d0, 0x18a5a8, 0x244a9a]),
  },
  { x: 0.27, y: 0.27, radius: 0.105, nearness: 0.62, pattern: stripes([0xfff0d6, 0x1596a6]) },
  { x: 0.85, y: 0.47, radius: 0.062, nearness: 0.44, pattern: stripes([0xffc23c, 0xe8473f]) },
  { x: 1.62, y: 0.52, radius: 0.045, nearness: 0.34, pattern: stripes([0x7a4bc4, 0xffe6c8]) },
  { x: 0.68, y: 0.2, radius: 0.032, nearness: 0.25, pattern: chevrons([0xf05a7e, 0xfff0d0]) },
  { x: 0.11, y: 0.52, radius: 0.02, nearness: 0.18, pattern: stripes([0xe8473f, 0xffe6c8]) },
  { x: 1.66, y: 0.17, radius: 0.019, nearness: 0.16, pattern: stripes([0xffc23c, 0x244a9a]) },
];

const fromSun = (x, y) => Math.hypot(x - SUN.x, 1.4 * (y - SUN.y));
const haze = (x, y) => mix(rgb(0xd98fa6), rgb(0xffdca6), Math.exp(-1.7 * fromSun(x, y)));

function fractal(x, y, seed, octaves) {
  let sum = 0;
  for (let octave = 0; octave < octaves; octave++)
    sum += (noise(x * 2.1 ** octave, y * 2.1 ** octave, seed + octave) - 0.5) / 2 ** octave;
  return sum;
}

function sky(x, y) {
  let color = gradient([0x232a6b, 0x45489a, 0x9268ae, 0xee8f9a, 0xffc08e], y / 0.6);
  const glow = Math.exp(-3.6 * fromSun(x, y));
  // Clouds crowd together toward the horizon.
  const distance = 1 / (0.72 - Math.min(y, 0.62));
  const cloud = fractal((x - 0.9) * distance * 0.9 + 7, distance * 3.4, 11, 5);
  const lit = mix(rgb(0xf58fa0), rgb(0xffe2ae), clamp(1.6 * glow + 0.5 * cloud));
  color = mix(color, lit, 0.62 * smooth(0.02, 0.6, cloud) * smooth(-0.1, 0.3, y) * smooth(0.58, 0.42, y));
  color = mix(color, rgb(0xffe9b8), glow);
  return mix(color, rgb(0xfffdf0), smooth(0.042, 0.03, Math.hypot(x - SUN.x, y - SUN.y)));
}

/** How far the pines on a crest rise above it. */
function pines(x, ridge, height) {
  const spacing = 0.3 * height;
  const nearest = Math.floor(x / spacing);
  let tallest = 0;
  for (let tree = nearest - 1; tree <= nearest + 1; tree++) {
    const offset = Math.abs(x - (tree + hash(tree, ridge)) * spacing) / height;
    const boughs = 0.07 * fract(offset * 34) * smooth(0, 0.04, offset);
    tallest = Math.max(tallest, height * (0.45 + 0.55 * hash(tree, ridge, 1) - 3.8 * offset + boughs));
  }
  return tallest;
}

const crestsByX = new Map();

function crestsAt(x) {
  const crest = (ridge) => {
    const share = ridge / (RIDGES - 1);
    const land =
      0.565 +
      0.43 * share ** 1.45 +
      (0.07 + 0.06 * share) * fractal(x * (3.2 - 1.9 * share), 0, 20 * ridge + 3, ridge < 3 ? 6 : 3);
    return land - (ridge < 3 ? 0 : pines(x, ridge, 0.006 + 0.075 * share ** 4));
  };
  if (!crestsByX.has(x))
    crestsByX.set(
      x,
      Array.from({ length: RIDGES }, (_, ridge) => crest(ridge)),
    );
  return crestsByX.get(x);
}

function land(x, y) {
  const ridge = crestsAt(x).findLastIndex((crest) => y > crest);
  if (ridge < 0) return { color: sky(x, y), nearness: 0 };
  const share = ridge / (RIDGES - 1);
  const level = y - (0.565 + 0.43 * share ** 1.45);
  const wisps = fractal(x * 3 + ridge, y * 16, ridge, 4);
  const mist = smooth(-0.03, 0.07 + 0.09 * share, level + 0.04 * wisps) * (0.75 - 0.5 * share);
  const slope = mix(haze(x, y), gradient([0x8a5c9e, 0x4d3f8a, 0x232a62, 0x0c1230], share), 0.3 + 0.7 * share ** 0.6);
  const color = mix(mix(slope, haze(x, y), mist), rgb(0xffd9a0), 0.6 * Math.exp(-6 * fromSun(x, y)));
  return { color, nearness: 0.08 + 0.72 * share ** 1.5 };
}

function envelopeRadius(down) {
  if (down < SHOULDER) return Math.sqrt(1 - down ** 2);
  const along = down - SHOULDER;
  return Math.sqrt(1 - SHOULDER ** 2) - 0.58 * along - 0.3 * along ** 2 + 0.2 * along ** 3;
}

/** `across` and `down` are in radii from the centre. `side` is +1 if the sun is to the right. */
function envelope(across, down, side, pattern) {
  const radius = envelopeRadius(down);
  if (!(Math.abs(across) < radius) || down > MOUTH) return undefined;
  const longitude = Math.asin(across / radius);
  const bulge = radius * Math.cos(longitude);
  const turn = (longitude / TAU + 1) * GORES + 0.3;
  const inGore = 2 * fract(turn) - 1;
  // Seen from a little below, and each panel sags between its tapes.
  const latitude = (down + 0.13 * bulge + 1 + 0.012 * inGore ** 2) * 5.2;
  const cloth = down + 0.13 * bulge > 1.36 ? rgb(0x3a2140) : rgb(pattern(Math.floor(turn), Math.floor(latitude)));

  const facing = side * Math.sin(longitude + 0.3 * inGore) * Math.min(radius + 0.25, 1);
  const sunlight = smooth(-0.45, 1, facing);
  const skylight = 0.4 - 0.14 * Math.min(down, SHOULDER);
  const burner = 0.75 * Math.exp(-3.2 * Math.hypot(0.9 * across, down - 1.15));
  const tape = 1 - 0.22 * smooth(0.86, 1, Math.abs(inGore)) - 0.07 * smooth(0.08, 0, fract(latitude));
  const light = [0.95, 0.85, 1.3].map(
    (sky, channel) => sky * skylight + [0.8, 0.66, 0.42][channel] * (sunlight + burner),
  );
  const color = scale(
    cloth.map((value, channel) => value * light[channel]),
    tape,
  );
  return { color: mix(color, rgb(0xffe2b0), 0.5 * smooth(0.86, 1.02, (side * across) / radius)), bulge };
}

function gondola(across, down, side) {
  const below = down - MOUTH;
  const offset = Math.abs(across);
  if (below < 0 || below > 0.36) return undefined;
  if (below > 0.21 && offset < 0.095 - 0.1 * (below - 0.21)) {
    const weave = 0.08 * Math.sin(across * 260) * Math.sin(down * 260);
    return { color: scale(rgb(below < 0.235 ? 0x3a2026 : 0x8a5434), 0.75 + 3.5 * side * across + weave), bulge: 0 };
  }
  const flame = Math.hypot(across / 0.03, (below - 0.03) / 0.08);
  if (flame < 1) return { color: mix(rgb(0xfffbe0), rgb(0xff9a3c), flame ** 2), bulge: 0 };
  const isRope = [0.18 - 0.44 * below, 0.07 - 0.1 * below].some((rope) => Math.abs(offset - rope) < 0.005);
  const isPassenger = [-0.045, 0.005, 0.05].some((head) => Math.hypot(across - head, 0.6 * (below - 0.195)) < 0.017);
  if (below > 0.21 || offset > 0.19 - 0.44 * below) return undefined;
  // The ropes are finer than a map can hold, so the air between them goes with the balloon.
  return { color: isRope || isPassenger ? rgb(0x2c1a30) : undefined, bulge: 0 };
}

export function balloons(x, y) {
  for (const { radius, nearness, pattern, ...centre } of BALLOONS) {
    const [across, down] = [(x - centre.x) / radius, (y - centre.y) / radius];
    if (Math.abs(across) > 1 || down < -1) continue;
    const side = Math.sign(SUN.x - centre.x);
    const hit = envelope(across, down, side, pattern) ?? gondola(across, down, side);
    if (!hit) continue;
    return {
      color: hit.color ? mix(hit.color, haze(x, y), 0.6 * (1 - nearness) ** 2.5) : land(x, y).color,
      nearness: nearness + 0.37 * radius * hit.bulge,
    };
  }
  return land(x, y);
}
