// Shards of foil. Red, green and blue are layers of their own that face slightly apart, so each gleam is a spectrum.
import { TAU, direction, hash, map, nearestPoint, plain, rgb, scale, smooth } from './paint.mjs';

const SIZE = 640;
const shard = (u, v) => nearestPoint((u + 0.6 * v) * 9, (v - 0.6 * u) * 4.5, 3);

function normal(spread) {
  return map(0.8 * SIZE, (u, v) => {
    const { column, row, dx, dy } = shard(u, v);
    const angle = TAU * hash(column, row, 1);
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const lean = 0.5 * (hash(column, row, 2) - 0.5) + 0.36 * (dx * x - dy * y) + spread;
    return direction(lean * x + 0.06 * (u - 0.5), lean * y + 0.06 * (0.5 - v), 1);
  });
}

const seams = (color) =>
  map(SIZE, (u, v) => scale(color, 1 + 0.9 * smooth(0.03, 0.005, shard(u, v).gap)), { quality: 0.9, samples: 2 });
const gloss = plain([1 / 255]);

export default {
  maps: {
    base: seams(rgb(0x2c2b48)),
    reflections: plain(rgb(0xff2a1e)),
    normal: normal(0.17),
    shininess: gloss,
    reflections1: plain(rgb(0x2cff2a)),
    normal1: normal(0),
    shininess1: gloss,
    reflections2: plain(rgb(0x3a28ff)),
    normal2: normal(-0.17),
    shininess2: gloss,
  },
};
