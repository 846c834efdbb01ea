// A two-over-two twill under a clear coat. The maps hold one repeat of the weave, and a wide frame tiles it.
import { direction, fract, map, noise, plain, rgb, scale, smooth } from './paint.mjs';

const TOWS = 4;

/** The tow on top at (u, v), with the place along its visible length and across its width in −1…1. */
function tow(u, v) {
  const [column, row] = [Math.floor(u * TOWS), Math.floor(v * TOWS)];
  const phase = (column + row) % TOWS;
  const isLevel = phase < 2;
  const [lengthways, sideways] = isLevel ? [u, v] : [v, u];
  const along = (phase % 2) + fract(lengthways * TOWS) - 1;
  const across = 2 * fract(sideways * TOWS) - 1;
  const fibres = 0.55 + 0.45 * noise(sideways * 110, along * 0.8, Number(isLevel));
  const light = fibres * smooth(1.06, 0.8, Math.abs(across)) * smooth(1.15, 0.55, Math.abs(along));
  return { isLevel, along, across, light };
}

function normal(u, v) {
  const { isLevel, along, across } = tow(u, v);
  return isLevel ? direction(0.24 * along + 0.12, -0.12 * across, 1) : direction(0.12 * across, -0.24 * along, 1);
}

export default {
  config: { FrameWithParallaxDisabled: 4.5 },
  maps: {
    base: map(192, (u, v) => scale(rgb(0x1b1e24), 0.25 + 0.75 * tow(u, v).light), { samples: 2 }),
    reflections: map(192, (u, v) => scale(rgb(0x9aa7bd), tow(u, v).light), { samples: 2 }),
    normal: map(192, normal),
    brush: map(192, (u, v) => (tow(u, v).isLevel ? direction(1, 0, 0) : direction(0, 1, 0))),
    brush_intensity: plain([4 / 255]),
    // The coat: one soft diagonal gleam.
    reflections1: plain(rgb(0x4a5568)),
    normal1: plain(direction(0.03, -0.03, 1)),
    brush1: plain(direction(1, -0.7, 0)),
    brush_intensity1: plain([16 / 255]),
  },
};
