import type { Uniforms } from '../../gpu/program.js';
import { turns, unrotate, type Vector3 } from '../../pose/rotation.js';
import { autoExposure, unit, type MaterialLight } from './lights.js';
import type { MaterialFiles } from './read-material.js';
import type { Surface } from './surface.js';

const X_AXIS = 0;
const Y_AXIS = 1;
const Z_AXIS = 2;

/** The element's settings as they read back. Angles are in radians. */
export interface ShadingSettings {
  orientation: Vector3;
  tilt: number;
  parallax: boolean;
  exposure: number | 'auto';
  lights: readonly MaterialLight[];
}

/** The shader's values, for a surface in a box of this `aspect`, its width over its height. */
export function uniformsFor(
  { options: { isLit }, maps: { files, aspect: mapAspect } }: Surface,
  { orientation: [alpha, beta, gamma], tilt, parallax, exposure, lights }: ShadingSettings,
  pose: { x: number; y: number },
  aspect: number,
): Uniforms {
  // The pose turns the surface about its own axes, from its resting orientation, in which it faces the viewer.
  const rest = turns([Z_AXIS, alpha], [X_AXIS, beta], [Y_AXIS, gamma]);
  const turn = turns([X_AXIS, tilt * pose.y], [Y_AXIS, tilt * pose.x]);
  const { config, hasDepth } = files;
  const shifts = parallax && hasDepth;
  const frame = visibleShareOf(files, parallax);
  const fittingExposure = (): number => (isLit ? autoExposure(lights) : 1);
  return {
    viewer: within45Degrees(unrotate(turn, [0, 0, 1])),
    aspect,
    mapScale: [frame * Math.min(aspect / mapAspect, 1), -frame * Math.min(mapAspect / aspect, 1)],
    depthIntensity: shifts ? config.DepthIntensity : 0,
    heightIntensity: shifts ? config.HeightIntensity : 0,
    normalizesNormal: config.NormalizeNormal,
    isLit,
    exposure: exposure === 'auto' ? fittingExposure() : exposure,
    lightCount: lights.length,
    lightDirections: lights.flatMap(({ direction }) => unrotate(turn, unrotate(rest, unit(direction)))),
    lightColors: lights.flatMap(({ color }) => color),
  };
}

/** The fraction of the maps that shows. Over 1, they are tiled. */
export function visibleShareOf({ config, hasDepth }: MaterialFiles, parallax: boolean): number {
  return (parallax && hasDepth ? config.FrameWithParallaxEnabled : config.FrameWithParallaxDisabled) || 1;
}

/** At 45° from the normal, z equals the length of (x, y). */
function within45Degrees([x, y, z]: Vector3): Vector3 {
  return unit([x, y, Math.max(z, Math.hypot(x, y), 1e-9)]);
}
