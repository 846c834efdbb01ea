// Star-and-cross tiles: gilt ribs and rosettes stand out by `height`, and the enamel between sinks by `depth`.
import { TAU, map, mix, normalOf, rgb, scale, smooth } from './paint.mjs';

const SIZE = 420;
/** Half the side of the two squares that make a star whose points touch the tile's edges. */
const STAR = Math.SQRT1_2 / 2;
const RIB = 0.026;

/** The distance outside an eight-pointed star; negative inside it. */
const star = (x, y, size) => Math.min(Math.max(x, y), (x + y) * Math.SQRT1_2) - size;
const dome = (distance, radius) => Math.sqrt(Math.max(0, 1 - (distance / radius) ** 2));

function tile(u, v) {
  const [x, y] = [u, v].map((value) => Math.abs(value - Math.floor(value) - 0.5));
  const outside = star(x, y, STAR);
  const radius = Math.hypot(x, y);
  const petal = Math.abs(Math.cos(4 * Math.atan2(y, x)));
  const rosette = radius / (0.13 + 0.1 * petal ** 0.8);
  const stud = Math.hypot(0.5 - x, 0.5 - y);
  const gilt = Math.max(
    dome(outside, RIB),
    0.45 * dome(outside + 0.072, 0.01),
    dome(radius, 0.055) * 1.7,
    dome(rosette, 1) * (0.35 + 0.65 * petal) * smooth(0.04, 0.11, radius),
    dome(stud, 0.045) * 1.3,
  );
  const pillow = smooth(RIB, 0.13, Math.abs(outside));
  const ripple = outside > 0 ? 0 : Math.cos((radius * TAU) / 0.03);
  return { gilt, isGilt: smooth(0, 0.15, gilt), outside, radius, pillow, ripple };
}

function surface(u, v) {
  const { gilt, isGilt, pillow, ripple } = tile(u, v);
  return 0.017 * gilt + (0.0005 * ripple * (1 - isGilt) - 0.012) * pillow;
}

function base(u, v) {
  const { gilt, isGilt, outside } = tile(u, v);
  const enamel = scale(rgb(outside < 0 ? 0x0a1a4d : 0x044446), 0.35 + 0.65 * smooth(RIB, 0.07, Math.abs(outside)));
  return mix(enamel, scale(rgb(0x5c3410), 0.55 + 0.45 * Math.min(gilt, 1)), isGilt);
}

/** Relief is read at one point per pixel, so a step in it would tear the picture: both maps slope gently. */
function height(u, v) {
  const { outside, radius } = tile(u, v);
  return [Math.max(0.6 * smooth(0.09, RIB, Math.abs(outside)), smooth(0.27, 0, radius))];
}

export default {
  config: { FrameWithParallaxEnabled: 2, FrameWithParallaxDisabled: 2, DepthIntensity: 0.03, HeightIntensity: 0.035 },
  maps: {
    base: map(SIZE, base, { samples: 3, quality: 0.95 }),
    reflections: map(SIZE, (u, v) => mix(rgb(0x2a5068), rgb(0xf5cf8c), tile(u, v).isGilt), { samples: 3 }),
    normal: map(SIZE, (u, v) => normalOf(surface, u, v), { samples: 3 }),
    shininess: map(SIZE, (u, v) => [(3 - 2 * tile(u, v).isGilt) / 255]),
    depth: map(SIZE / 2, (u, v) => [tile(u, v).pillow * smooth(0.15, 0.3, tile(u, v).radius)]),
    height: map(SIZE / 2, height),
  },
};
