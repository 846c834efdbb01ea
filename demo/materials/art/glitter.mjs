// Flakes set in resin: a dense bed, and four layers of larger ones that float above it.
import { TAU, direction, gradient, hash, map, nearestPoint, plain, rgb, scale, smooth } from './paint.mjs';

const BED_FLAKES = 380;
const SIZE = 640;
const tint = (u, v) => gradient([0xff8a70, 0xff3f9a, 0x9a3dff, 0x3d6bff], 0.5 * (u + v));

function lean(column, row, seed, reach) {
  const [angle, amount] = [TAU * hash(column, row, seed), reach * Math.sqrt(hash(column, row, seed + 1))];
  return direction(amount * Math.cos(angle), amount * Math.sin(angle), 1);
}

/** The maps of a layer of hexagonal flakes, about `across` to a side, of which `share` are kept. */
function flakes(layer, { across, share, radius, color }) {
  const flake = (u, v) => nearestPoint(u * across, v * across, layer);
  const cover = (u, v) => {
    const { column, row, dx, dy } = flake(u, v);
    if (hash(column, row, layer + 10) > share) return 0;
    const turn = TAU * hash(column, row, layer + 20);
    const reaches = [0, 1, 2].map((side) => turn + (side * TAU) / 6).map((a) => dx * Math.cos(a) + dy * Math.sin(a));
    return smooth(radius + 0.03, radius - 0.03, Math.max(...reaches.map(Math.abs)));
  };
  const normal = (u, v) => {
    const { column, row } = flake(u, v);
    return hash(column, row, layer + 10) > share ? direction(0, 0, 1) : lean(column, row, layer + 30, 0.3);
  };
  return {
    [`reflections${layer}`]: map(SIZE, (u, v) => scale(rgb(color), Math.round(3 * cover(u, v)) / 3)),
    [`normal${layer}`]: map(SIZE / 2, normal),
    [`shininess${layer}`]: plain([1 / 255]),
    [`height${layer}`]: plain([layer / 4]),
  };
}

const bed = (paint) => map(BED_FLAKES, (u, v) => paint(Math.floor(u * BED_FLAKES), Math.floor(v * BED_FLAKES)));

export default {
  config: { PixelatedNormal: true, HeightIntensity: 0.06 },
  maps: {
    base: map(32, (u, v) => scale(tint(u, v), 0.23)),
    reflections: map(32, tint),
    normal: bed((column, row) => lean(Math.floor(hash(column, row) * 32), 0, 5, 0.42)),
    shininess: plain([2 / 255]),
    ...flakes(1, { across: 64, share: 0.4, radius: 0.24, color: 0xffffff }),
    ...flakes(2, { across: 42, share: 0.25, radius: 0.22, color: 0xffd98a }),
    ...flakes(3, { across: 28, share: 0.16, radius: 0.2, color: 0x9ff0ff }),
    ...flakes(4, { across: 16, share: 0.16, radius: 0.2, color: 0xffe2b0 }),
  },
};
