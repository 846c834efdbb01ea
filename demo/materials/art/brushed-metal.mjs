// A spun steel dial with a brass collar, on a plate that is brushed from side to side.
import { TAU, direction, fract, hash, map, mix, noise, normalOf, rgb, scale, smooth } from './paint.mjs';

const DIAL = 0.27;
const COLLAR = 0.305;
const GROOVE = 0.318;
const SIZE = 900;

const polar = (u, v) => [Math.hypot(u - 0.5, v - 0.5), Math.atan2(0.5 - v, u - 0.5)];
const within = (edge, distance) => smooth(edge + 0.001, edge - 0.001, distance);
const pointer = (u, v) => Math.hypot(u - 0.64, v - 0.345);

function ticks(u, v) {
  const [radius, angle] = polar(u, v);
  const step = (angle / TAU) * 72;
  const isLong = Math.round(step) % 6 === 0;
  const across = (Math.abs(fract(step + 0.5) - 0.5) * TAU * radius) / 72;
  return within(isLong ? 0.003 : 0.0015, across) * within(isLong ? 0.392 : 0.368, radius) * within(radius, 0.345);
}

function height(u, v) {
  const [radius] = polar(u, v);
  return 0.006 * smooth(DIAL + 0.004, DIAL - 0.012, radius) + 0.012 * smooth(COLLAR + 0.006, DIAL + 0.004, radius);
}

function metal(u, v) {
  const [radius, angle] = polar(u, v);
  const spun = 0.72 + 0.2 * noise(radius * 620, Math.sin(angle) * 1.5) + 0.08 * noise(radius * 90, 0, 1);
  const streaks = 0.68 + 0.24 * noise(u * 5 + 9 * hash(Math.floor(v * SIZE)), v * 700) + 0.08 * noise(u * 2, v * 70, 2);
  let color = scale(rgb(0x7f8ea3), streaks * (1 - 0.55 * smooth(GROOVE + 0.05, GROOVE - 0.01, radius)));
  color = mix(color, rgb(0x0b0e14), Math.max(ticks(u, v), within(GROOVE, radius)));
  color = mix(color, rgb(0xffc26b), within(COLLAR, radius));
  color = mix(color, rgb(0x14100a), within(DIAL + 0.004, radius));
  color = mix(color, scale(rgb(0xf2f6ff), spun), within(DIAL, radius));
  return mix(color, rgb(0x101014), within(0.017, pointer(u, v)));
}

const isTurned = (u, v) => polar(u, v)[0] < GROOVE;
const lossy = { quality: 0.9, samples: 2 };

export default {
  maps: {
    base: map(SIZE, (u, v) => mix(scale(metal(u, v), 0.27), rgb(0xc23c14), within(0.012, pointer(u, v))), lossy),
    reflections: map(SIZE, metal, lossy),
    // Facing a little away from the front light, the dial shows its fan of light even at rest.
    normal: map(600, (u, v) => normalOf(height, u, v, isTurned(u, v) ? [-0.13, 0.1] : [0.06 + (u - 0.5) * 0.35, 0])),
    brush: map(400, (u, v) => (isTurned(u, v) ? direction(v - 0.5, u - 0.5, 0) : direction(1, 0, 0))),
    brush_intensity: map(400, (u, v) => [(isTurned(u, v) ? 6 : 2) / 255]),
  },
};
