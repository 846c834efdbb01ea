import { turns, unrotate } from '../../pose/rotation.js';
import { autoExposure, unit } from './lights.js';
import type { XlMaterial } from './material.js';
import type { Surface } from './surface.js';

/** The shader's `vectors`, for a surface in a box of this `aspect`, its width over its height. */
export function vectorsFor(
  { config, hasRelief, isPhoto, aspect: mapAspect }: Surface,
  { orientation, tilt, parallax, exposure, lights }: XlMaterial,
  pose: { x: number; y: number },
  aspect: number,
): number[] {
  const [alpha, beta, gamma] = orientation as [number, number, number];
  // The pose turns the surface about its own axes, from its resting attitude, in which it faces the viewer.
  const rest = turns([2, alpha], [0, beta], [1, gamma]);
  const turn = turns([0, (tilt as number) * pose.y], [1, (tilt as number) * pose.x]);
  const [x, y, z] = unrotate(turn, [0, 0, 1]);
  const shifts = parallax && hasRelief;
  const k = (shifts ? config.FrameWithParallaxEnabled : config.FrameWithParallaxDisabled) || 1;
  return [
    // At 45° from the normal, z equals the sideways reach.
    unit([x, y, Math.max(z, Math.hypot(x, y), 1e-9)]),
    [k * Math.min(aspect / mapAspect, 1), -k * Math.min(mapAspect / aspect, 1), aspect],
    [shifts ? config.DepthIntensity : 0, shifts ? config.HeightIntensity : 0, +config.NormalizeNormal],
    [exposure !== 'auto' ? exposure : isPhoto ? 1 : autoExposure(lights), +!isPhoto, lights.length],
    ...lights.flatMap(({ direction, color }) => [unrotate(turn, unrotate(rest, unit(direction))), color]),
  ].flat();
}
