// A 3D photo: dunes at sunset, ray-marched, with a map of how near each point is.
import { clamp, fract, gradient, hash, map, mix, noise, rgb, scale, smooth } from './paint.mjs';

const [WIDTH, HEIGHT] = [1200, 800];
const HORIZON = 0.42;
const FARTHEST = 90;
const EYE_HEIGHT = 2.3;
const SUN = { u: 0.7, v: 0.33 };
const TO_SUN = [0.8, 0.24, 0.55];

function ground(x, z) {
  const wave = 0.13 * x + 0.1 * z + 1.3 * noise(x * 0.11 + 4, z * 0.16, 2) + 0.1 * Math.sin(z * 0.9);
  // A rounded trough and a sharp crest.
  const ridge = 1 - Math.abs(Math.sin(Math.PI * fract(wave)));
  return ridge * (0.5 + 1.3 * noise(x * 0.13, z * 0.13, 5)) + 0.5 * noise(x * 0.06, z * 0.06, 7);
}

/** How far ahead the ray through (u, v) meets the ground, and where. */
function trace(u, v) {
  const [right, up] = [((u - 0.5) * WIDTH) / HEIGHT, HORIZON - v];
  for (let z = 1; z < FARTHEST && up < 0.02;) {
    const gap = EYE_HEIGHT + up * z - ground(right * z, z);
    if (gap < 0.0003 * z) return { x: right * z, z };
    z += 0.7 * gap + 0.0003 * z;
  }
  return undefined;
}

function sunlight(x, z) {
  const [y, step] = [ground(x, z), 0.01];
  const ripple = 0.06 * Math.sin(38 * (x - 0.5 * z) + 9 * noise(x * 1.5, z * 1.5)) * smooth(14, 3, z);
  const normal = [(y - ground(x + step, z)) / step + ripple, 1, (y - ground(x, z + step)) / step];
  const facing = normal.reduce((sum, value, axis) => sum + value * TO_SUN[axis], 0) / Math.hypot(...normal);
  let clear = 1;
  for (let reach = 0.2; reach < 9; reach *= 1.15) {
    const gap = y + TO_SUN[1] * reach - ground(x + TO_SUN[0] * reach, z + TO_SUN[2] * reach);
    clear = Math.min(clear, clamp(0.5 + (9 * gap) / reach));
  }
  return 0.2 + 0.2 * facing + 0.85 * clamp(facing) * clear;
}

const fromSun = (u, v) => Math.hypot(((u - SUN.u) * WIDTH) / HEIGHT, v - SUN.v);
const haze = (u, v) => mix(rgb(0xf08a78), rgb(0xffd9a0), Math.exp(-3.5 * fromSun(u, v)));
const range = (u, seed) =>
  0.06 * noise(u * 6, 0, seed) + 0.02 * noise(u * 19, 1, seed) + 0.006 * noise(u * 61, 2, seed);

function sky(u, v) {
  let color = gradient([0x221a52, 0x4d2c78, 0xa8487f, 0xf57f6c, 0xffb777], v / HORIZON);
  const star = hash(Math.floor(u * 800), Math.floor(v * 533), 9) > 0.9985;
  if (star) color = mix(color, [1, 1, 1], 0.8 * smooth(0.2, 0, v));
  const cloud = 0.65 * noise(u * 4 + v * 6, v * 42, 3) + 0.35 * noise(u * 13, v * 120, 4);
  color = mix(color, rgb(0xffa48a), 0.45 * smooth(0.55, 0.85, cloud) * smooth(0.06, 0.25, v));
  color = mix(color, rgb(0xffe0a3), Math.exp(-7 * fromSun(u, v)));
  color = mix(color, rgb(0xfffbe8), smooth(0.05, 0.046, fromSun(u, v)));
  if (v > HORIZON - range(u, 1)) color = mix(haze(u, v), rgb(0x8f4580), 0.35);
  return v > HORIZON + 0.015 - 0.7 * range(u, 6) ? mix(haze(u, v), rgb(0x7a3a74), 0.45) : color;
}

function photo(u, v) {
  const hit = trace(u, v);
  if (!hit) return sky(u, v);
  const sand = gradient([0x241238, 0x4d2150, 0xa8424a, 0xf07f3c, 0xffbe6e], sunlight(hit.x, hit.z));
  return scale(mix(sand, haze(u, v), 0.85 * (1 - Math.exp(-hit.z / 48))), 1 - 0.25 * smooth(0.7, 1.1, v));
}

const nearness = (u, v) => [Math.min(1, 2.6 / (trace(u, v)?.z ?? Infinity)) ** 0.7];

export default {
  isPhoto: true,
  config: { HeightIntensity: 0.11, FrameWithParallaxEnabled: 0.86 },
  maps: {
    base: map(WIDTH, photo, { height: HEIGHT, quality: 0.9, samples: 2 }),
    // Small, and so soft: at a sharp edge the near side would show twice.
    height: map(96, nearness, { height: 64, samples: 6 }),
  },
};
