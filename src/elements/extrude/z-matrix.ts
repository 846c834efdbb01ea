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
  const { sin, cos } = Math;
  const column = (x: number, y: number, z: number, w = 0): number[] => [
    x,
    y,
    z,
    w + (z * perspective) / VIEWING_DISTANCE_PX,
  ];
  const alongZ = (z: number, w?: number): number[] =>
    column(z * sin(yTilt), -z * sin(xTilt) * cos(yTilt), z * cos(xTilt) * cos(yTilt), w);
  return [
    ...column(cos(yTilt), sin(xTilt) * sin(yTilt), -cos(xTilt) * sin(yTilt)),
    ...column(0, cos(xTilt), sin(xTilt)),
    ...alongZ(1),
    ...alongZ(zTranslation, 1),
  ];
}

/** Where a column-major 4×4 matrix puts the point (x, y, 0), after the perspective divide. */
export function projectPoint(matrix: ArrayLike<number>, x: number, y: number): { x: number; y: number } {
  const row = (index: number): number => matrix[index]! * x + matrix[index + 4]! * y + matrix[index + 12]!;
  return { x: row(0) / row(3), y: row(1) / row(3) };
}
