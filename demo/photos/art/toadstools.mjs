// Toadstools in moss, 4 by 5, with the wood behind them out of focus as in a phone's portrait.
import { clamp, gradient, hash, mix, nearestPoint, noise, rgb, scale, smooth } from '../../materials/art/paint.mjs';

const TO_SUN = [-0.62, -0.62, 0.48];
const SUNLIGHT = [1, 0.86, 0.6];
const SHADE = [0.3, 0.38, 0.42];

/** Nearest first. (x, y) is the middle of the cap's rim, and `foot` is where the stem meets the moss. */
const TOADSTOOLS = [
  { x: 0.6, y: 0.69, radius: 0.088, dome: 1, lean: 0.22, foot: 0.875, seed: 2 },
  { x: 0.36, y: 0.42, radius: 0.225, dome: 0.66, lean: -0.1, foot: 0.825, seed: 1 },
  { x: 0.15, y: 0.675, radius: 0.052, dome: 1.05, lean: -0.25, foot: 0.78, seed: 3 },
];

const BOKEH = Array.from({ length: 60 }, (_, index) => ({
  x: 0.9 * hash(index, 1) - 0.05,
  y: 0.66 * hash(index, 2) ** 1.3,
  radius: 0.012 + 0.034 * hash(index, 3) ** 2,
  strength: 0.05 + 0.3 * hash(index, 4) ** 3,
}));

const groundNearness = (y) => clamp(0.2 + (y - 0.66) * 2.3);
const lighted = (color, sun, sky = 1) =>
  color.map((value, channel) => value * (sky * SHADE[channel] + sun * SUNLIGHT[channel]));
const sunOn = (normal) =>
  clamp(normal.reduce((sum, value, axis) => sum + value * TO_SUN[axis], 0) / Math.hypot(...normal));

function wood(x, y) {
  const glow = Math.exp(-2.1 * Math.hypot(x - 0.08, y - 0.04));
  const leaves = noise(x * 7, y * 7, 4) - 0.5;
  let color = gradient([0x061a1e, 0x12403a, 0x4f7a3c, 0xd8c468, 0xfff2c0], 0.06 + glow + 0.16 * leaves);
  for (const [centre, width] of [
    [0.27, 0.022],
    [0.52, 0.035],
    [0.75, 0.06],
  ]) {
    color = mix(color, rgb(0x0a1c1c), 0.55 * smooth(width + 0.035, width - 0.025, Math.abs(x - centre + 0.05 * y)));
  }
  const rays = noise(16 * Math.atan2(y + 0.2, x + 0.15), 0, 8);
  color = mix(color, rgb(0xffe6a0), 0.4 * rays * glow);
  for (const disc of BOKEH) {
    const offset = Math.hypot(x - disc.x, y - disc.y) / disc.radius;
    if (offset < 1)
      color = mix(color, rgb(0xffeeb0), disc.strength * (0.45 + glow) * smooth(1, 0.86, offset) * (0.8 + 0.3 * offset));
  }
  return color;
}

/** Where a point of the ground shows once the moss on it has risen. */
const mossLine = (x, y) =>
  y + 0.03 * noise(x * 7, y * 9, 2) + 0.012 * noise(x * 110, y * 25, 3) * smooth(0.68, 0.78, y) - 0.02;

function moss(x, y) {
  const sharpness = smooth(0.68, 0.78, y) * smooth(1.03, 0.9, y);
  const mound = (down) =>
    noise(x * 9 + down * 6, (y + down) * 20, 5) + 0.4 * noise(x * 24 + down * 16, (y + down) * 44, 6);
  const tuft = nearestPoint(x * 85, y * 105, 7);
  const fronds = 0.5 + 0.5 * Math.sin(7 * Math.atan2(tuft.dy, tuft.dx) + 40 * hash(tuft.column, tuft.row));
  const detail = (0.55 - tuft.distance) * (0.3 + 0.6 * fronds) + 0.3 * (hash(tuft.column, tuft.row, 1) - 0.5);
  let light =
    0.42 + 0.75 * (mound(0.008) - mound(-0.008)) + 0.3 * (mound(0) - 0.7) + 0.6 * detail * sharpness + 0.25 * (0.4 - x);
  for (const { x: centre, radius, foot, lean } of TOADSTOOLS) {
    const stemX = centre - lean * radius;
    light -=
      0.3 *
      smooth(1.2, 0.2, Math.hypot((x - stemX - 0.6 * radius) / radius, (y - foot - 0.1 * radius) / (0.3 * radius)));
  }
  return gradient([0x04120e, 0x12301a, 0x3a6420, 0x8fae32, 0xe8e27a], light - 0.3 * smooth(0.88, 1.02, y));
}

/** `across` and `down` are in radii from the middle of the rim. */
function cap(across, down, { dome, seed }) {
  const rim = -0.1 * Math.sqrt(1 - across ** 2) + 0.025 * noise(across * 5, 0, seed);
  const up = (rim - down) / dome;
  const bulge = Math.sqrt(1 - across ** 2 - up ** 2);
  if (up < 0 || !(bulge > 0)) return undefined;

  const normal = [across, -up / dome, bulge];
  const sun = sunOn(normal);
  const flush = 0.25 * noise(across * 5, up * 4, seed) + 0.12 * smooth(0.2, 0, up) * Math.sin(70 * Math.asin(across));
  const skin = gradient([0xff7a24, 0xf0321a, 0xc81420], 0.1 + up + flush);
  const shine = 0.5 * sunOn([across - 0.25, -up / dome - 0.2, bulge - 0.25]) ** 26;
  let color = mix(lighted(skin, 0.12 + 0.8 * sun), rgb(0xfff0d8), shine);

  // Laid out as seen from the front, so that the warts foreshorten toward the edge.
  const spread = 7.2 / (1 + bulge);
  const wart = nearestPoint(across * spread, up * spread * dome * 1.25, seed);
  const size =
    (0.12 + 0.17 * hash(wart.column, wart.row, seed)) *
    (0.8 + 0.4 * noise(across * 40, up * 30, seed)) *
    smooth(0, 0.15, up);
  color = scale(color, 1 - 0.4 * smooth(size + 0.07, size - 0.03, Math.hypot(wart.dx - 0.05, wart.dy + 0.06)));
  if (wart.distance < size) {
    const relief = (0.3 * (wart.dy - wart.dx)) / size + 0.15 * noise(across * 90, up * 70, seed);
    color = lighted(rgb(0xfff4e0), clamp(0.2 + 0.6 * sun + 0.6 * relief), 1.2);
  }
  return { color, bulge };
}

function gills(across, down) {
  const offset = Math.hypot(across, down / 0.14);
  if (offset > 0.99) return undefined;
  const blades = 0.5 + 0.5 * Math.sin(80 * Math.atan2(down / 0.14, across));
  return {
    color: lighted(rgb(0xf6cf9c), (0.15 + 0.45 * offset ** 2) * (0.65 + 0.35 * blades) - 0.1 * across),
    bulge: 0,
  };
}

function stem(across, down, length, { dome, seed }) {
  const isYoung = dome >= 1;
  const along = down / length;
  const skirt = down > 0.36 && down < 0.62 + 0.05 * noise(across * 22, 0, seed) && !isYoung;
  const radius =
    (isYoung ? 0.24 : 0.15) + 0.06 * along + 0.1 * smooth(0.7, 1, along) + (skirt ? 0.4 * (down - 0.36) : 0);
  const offset = (across - 0.08 * Math.sin(3 * along)) / radius;
  if (down < -0.03 - 0.03 * (1 - offset ** 2) || Math.abs(offset) > 1) return undefined;

  const bulge = Math.sqrt(1 - offset ** 2);
  const fibres =
    0.16 * noise(offset * (skirt ? 7 : 12), down * 3, seed) + 0.14 * along * noise(offset * 6, down * 26, seed);
  const underSkirt = skirt || isYoung ? 1 : 1 - 0.45 * smooth(0.85, 0.6, down) * smooth(0.4, 0.6, down);
  const sun =
    (0.2 + 0.8 * sunOn([offset, -0.2, bulge])) * (0.25 + 0.75 * smooth(0, 0.6, down + 0.2 * -offset)) * underSkirt;
  const flesh = mix(rgb(0xfff2dc), rgb(0x9a9a50), 0.6 * smooth(0.75, 1.05, along));
  return { color: scale(lighted(flesh, sun, 1.1), 1.05 - fibres), bulge: bulge * radius };
}

export function toadstools(x, y) {
  const ground = mossLine(x, y);
  for (const toadstool of TOADSTOOLS) {
    const { radius, lean, foot } = toadstool;
    if (ground > foot) continue;
    const [right, below] = [(x - toadstool.x) / radius, (y - toadstool.y) / radius];
    const across = right * Math.cos(lean) + below * Math.sin(lean);
    const down = below * Math.cos(lean) - right * Math.sin(lean);
    if (Math.abs(across) >= 1) continue;
    const hit =
      cap(across, down, toadstool) ??
      stem(across, down, (foot - toadstool.y) / radius, toadstool) ??
      gills(across, down);
    if (hit) return { color: hit.color, nearness: groundNearness(foot) + 0.8 * radius * hit.bulge };
  }
  const mossShare = smooth(0.6, 0.73, ground);
  const color = mossShare === 1 ? moss(x, y) : mix(wood(x, y), mossShare ? moss(x, y) : [0, 0, 0], mossShare);
  return { color, nearness: groundNearness(y) };
}
