import { scale, type Vector3 } from '../../pose/rotation.js';

/** The turn, perspective and distance that `zMatrix4` makes a matrix of. */
export interface ZMatrixOptions {
  /** Turn about the x axis, in radians. */
  xTilt?: number;
  /** Turn about the y axis, in radians. */
  yTilt?: number;
  /** Strength: 1 is a viewing distance of 1000 px, 0 is none. */
  perspective?: number;
  /** Distance away from the viewer, in px, before the turns. */
  zTranslation?: number;
}

export const VIEWING_DISTANCE_PX = 1000;

/** The 16 column-major numbers of P·Rx·Ry·Tz, for `matrix3d()`, `DOMMatrix` or WebGL. */
export function zMatrix4({ xTilt = 0, yTilt = 0, perspective = 1, zTranslation = 0 }: ZMatrixOptions = {}): number[] {
  const [sinX, cosX] = [Math.sin(xTilt), Math.cos(xTilt)];
  const [sinY, cosY] = [Math.sin(yTilt), Math.cos(yTilt)];
  // The columns of Rx·Ry are the turned axes.
  const xAxis: Vector3 = [cosY, sinX * sinY, -cosX * sinY];
  const yAxis: Vector3 = [0, cosX, sinX];
  const zAxis: Vector3 = [sinY, -sinX * cosY, cosX * cosY];
  const origin = scale(zAxis, zTranslation);
  const column = ([x, y, z]: Vector3, w: number): number[] => [x, y, z, w + (z * perspective) / VIEWING_DISTANCE_PX];
  return [...column(xAxis, 0), ...column(yAxis, 0), ...column(zAxis, 0), ...column(origin, 1)];
}

/** Where a column-major 4×4 matrix puts the point (x, y, 0), after the perspective divide. */
export function projectPoint(matrix: ArrayLike<number>, x: number, y: number): { x: number; y: number } {
  const row = (index: number): number => matrix[index]! * x + matrix[index + 4]! * y + matrix[index + 12]!;
  const w = row(3);
  return { x: row(0) / w, y: row(1) / w };
}
