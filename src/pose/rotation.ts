export type Vector = readonly [x: number, y: number, z: number];
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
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

/** The product, left to right, of turns in radians about axes 0, 1 or 2 (x, y, z). */
export function turns(...steps: [axis: 0 | 1 | 2, radians: number][]): Quaternion {
  return steps
    .map(([axis, radians]): Quaternion => {
      const turn: [number, number, number, number] = [0, 0, 0, Math.cos(radians / 2)];
      turn[axis] = Math.sin(radians / 2);
      return turn;
    })
    .reduce(multiply);
}

/** Undoes `rotation` on a vector: gives it in the rotated frame. */
export function unrotate(rotation: Quaternion, vector: Vector): Vector {
  const [x, y, z] = multiply(multiply(invert(rotation), [...vector, 0]), rotation);
  return [x, y, z];
}

/** The least rotation that points `from` along `to`. Neither need be of unit length. */
export function shortestTurn(from: Vector, to: Vector): Quaternion {
  const [x, y, z] = multiply([...from, 0], [...to, 0]);
  const w = Math.hypot(...from) * Math.hypot(...to) + dot(from, to);
  const size = Math.hypot(x, y, z, w);
  // Opposite vectors have no shortest turn between them.
  return size ? [x / size, y / size, z / size, w / size] : [1, 0, 0, 0];
}
