import type { Vector3 } from '../../pose/rotation.js';

/** A directional light, fixed in the world. */
export interface MaterialLight {
  /** Toward the light: x right, y up, z out of the screen. Of any length but 0. */
  readonly direction: readonly [x: number, y: number, z: number];
  /** Each from 0; 1 lights a white surface fully. */
  readonly color: readonly [red: number, green: number, blue: number];
}

/** As many as the shader has room for. */
export const MAX_LIGHTS = 8;

const DEFAULT_DIRECTIONS: Vector3[] = [
  [0, 0, 1],
  [0, 0, -1],
  [2, 0, 1],
  [-2, 0, 1],
  [0, 2, 1],
  [0, -2, 1],
];

export const DEFAULT_LIGHTS = DEFAULT_DIRECTIONS.map((direction): MaterialLight => ({
  direction,
  color: [0.6, 0.6, 0.6],
}));

export function unit([x, y, z]: Vector3): Vector3 {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

/** The exposure at which the brightest diffuse light on any normal is exactly 1. */
export function autoExposure(lights: readonly MaterialLight[]): number {
  const brightest = Math.max(brightestDiffuse(lights, 0), brightestDiffuse(lights, 1), brightestDiffuse(lights, 2));
  return brightest > 0 ? 1 / brightest : 1;
}

/** The lights that a normal faces act as one, their weighted sum, so the brightest is the longest sum of any subset. */
function brightestDiffuse(lights: readonly MaterialLight[], channel: 0 | 1 | 2): number {
  const sums: Vector3[] = [[0, 0, 0]];
  for (const { direction, color } of lights) {
    const [towardX, towardY, towardZ] = unit(direction);
    const weight = color[channel];
    sums.push(...sums.map(([x, y, z]): Vector3 => [x + weight * towardX, y + weight * towardY, z + weight * towardZ]));
  }
  return Math.max(...sums.map((sum) => Math.hypot(...sum)));
}
