export type Vector3 = readonly [x: number, y: number, z: number];
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

/** Each axis is its place in a `Vector3`. */
export const X_AXIS = 0;
export const Y_AXIS = 1;
export const Z_AXIS = 2;
type AxisIndex = typeof X_AXIS | typeof Y_AXIS | typeof Z_AXIS;

const HALF_TURN_ABOUT_X: Quaternion = [1, 0, 0, 0];

export function dot([ax, ay, az]: Vector3, [bx, by, bz]: Vector3): number {
  return ax * bx + ay * by + az * bz;
}

function cross([ax, ay, az]: Vector3, [bx, by, bz]: Vector3): Vector3 {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

export function scale([x, y, z]: Vector3, factor: number): Vector3 {
  return [x * factor, y * factor, z * factor];
}

export function multiply([ax, ay, az, aw]: Quaternion, [bx, by, bz, bw]: Quaternion): Quaternion {
  return [
    aw * bx + ax * bw + ay * bz - az * by,
    aw * by - ax * bz + ay * bw + az * bx,
    aw * bz + ax * by - ay * bx + az * bw,
    aw * bw - ax * bx - ay * by - az * bz,
  ];
}

export function invert([x, y, z, w]: Quaternion): Quaternion {
  return [-x, -y, -z, w];
}

function turnAbout(axis: AxisIndex, radians: number): Quaternion {
  const turn: [...Quaternion] = [0, 0, 0, Math.cos(radians / 2)];
  turn[axis] = Math.sin(radians / 2);
  return turn;
}

/** The product, left to right, of turns about the axes. */
export function turns(...steps: [axis: AxisIndex, radians: number][]): Quaternion {
  return steps.map(([axis, radians]) => turnAbout(axis, radians)).reduce(multiply);
}

/** Undoes `rotation` on a vector: gives it in the rotated frame. */
export function unrotate(rotation: Quaternion, vector: Vector3): Vector3 {
  const [x, y, z] = multiply(multiply(invert(rotation), [...vector, 0]), rotation);
  return [x, y, z];
}

/** The least rotation that points `from` along `to`. Neither need be of unit length. */
export function shortestTurn(from: Vector3, to: Vector3): Quaternion {
  const [x, y, z] = cross(from, to);
  const w = Math.hypot(...from) * Math.hypot(...to) + dot(from, to);
  const size = Math.hypot(x, y, z, w);
  // Opposite vectors have no shortest turn between them.
  return size === 0 ? HALF_TURN_ABOUT_X : [x / size, y / size, z / size, w / size];
}
