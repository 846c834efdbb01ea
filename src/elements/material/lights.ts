import type { Vector } from '../../pose/rotation.js';
import { list, number, type Parser } from '../../shared/values.js';
import { MOST_LIGHTS } from './shader.js';

/** A directional light, fixed in the world. */
export interface MaterialLight {
  /** Toward the light: x right, y up, z out of the screen. Of any length but 0. */
  readonly direction: readonly [x: number, y: number, z: number];
  /** Each from 0; 1 lights a white surface fully. */
  readonly color: readonly [red: number, green: number, blue: number];
}

export const DEFAULT_LIGHTS = (
  [
    [0, 0, 1],
    [0, 0, -1],
    [2, 0, 1],
    [-2, 0, 1],
    [0, 2, 1],
    [0, -2, 1],
  ] as const
).map((direction): MaterialLight => ({ direction, color: [0.6, 0.6, 0.6] }));

const triple = list(3, number) as Parser<unknown> as Parser<Vector>;

export const lightList: Parser<MaterialLight[]> = (raw, complain) => {
  const lights = (Array.isArray(raw) ? raw : [0]).map((light) => ({
    direction: triple(light?.direction, complain),
    color: triple(light?.color, complain),
  }));
  if (lights.length <= MOST_LIGHTS && lights.every((light) => light.direction?.some(Boolean) && light.color)) {
    return lights as MaterialLight[];
  }
  complain(`expected a list of up to ${MOST_LIGHTS} lights, each with a non-zero direction and a color`);
  return undefined;
};

export function unit(vector: Vector): Vector {
  return vector.map((value) => value / Math.hypot(...vector)) as unknown as Vector;
}

/**
 * The exposure at which the brightest diffuse light on any normal is exactly 1. The lights that a normal faces act as
 * one, their weighted sum, so the brightest is the longest sum of any subset.
 */
export function autoExposure(lights: readonly MaterialLight[]): number {
  const sums = [0, 1, 2].flatMap((channel) =>
    lights.reduce(
      (subsets, { direction, color }) =>
        subsets.flatMap((sum) => [sum, unit(direction).map((value, axis) => sum[axis]! + value * color[channel]!)]),
      [[0, 0, 0]],
    ),
  );
  return 1 / (Math.max(...sums.map((sum) => Math.hypot(...sum))) || 1);
}
