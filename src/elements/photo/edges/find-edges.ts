import { interpolate, type Grid } from '../../../formats/depth/grid.js';
import { forEachInShortTasks } from '../../../formats/short-tasks.js';

/** A smaller step in nearness is not an edge. It uncovers so little that the picture can stretch over it. */
const MIN_RISE = 0.1;
/** Once edges are sharp, neighbouring pixels that differ by this much have an edge between them. */
export const MIN_STEP = 0.08;
/** An edge rises by at least this much per width of the picture. A floor or a table rises more slowly. */
const MIN_SLOPE = 8;
/** A blurred edge ends where its slope has fallen to this fraction of the steepest. */
const END_SLOPE_FRACTION = 0.2;
/** Slopes are measured over this fraction of the width, so that eight-bit steps do not count. */
const STRIDE_FRACTION = 0.002;

/** A pixel half way up a step in the map, and the nearness on either side. */
export interface EdgePoint {
  x: number;
  y: number;
  far: number;
  near: number;
  /** How far the slope goes on to either side, in pixels. */
  blurPx: number;
}

/** For each pixel of a map, the closest edge within some reach. */
export interface EdgeField {
  points: EdgePoint[];
  /** An index into `points`, or −1. */
  closest: Int32Array;
  /** In pixels, and at most the reach. */
  distances: Float32Array;
  reach: number;
}

export function middleOf({ far, near }: EdgePoint): number {
  return (far + near) / 2;
}

export async function findEdges(map: Grid, reach: number, signal?: AbortSignal): Promise<EdgeField> {
  const { width, height, values } = map;
  const field: EdgeField = {
    points: [],
    closest: new Int32Array(values.length).fill(-1),
    distances: new Float32Array(values.length).fill(reach),
    reach,
  };
  const stride = Math.ceil(STRIDE_FRACTION * width);
  const minStep = Math.min((MIN_SLOPE * stride) / width, MIN_RISE / 3);
  const valueAt = (x: number, y: number): number =>
    values[Math.min(Math.max(y, 0), height - 1) * width + Math.min(Math.max(x, 0), width - 1)]!;

  /** How far a slope goes before it levels out, uphill (1) or downhill (−1). NaN if that is too far for an edge. */
  function lengthOfSlope(x: number, y: number, unitX: number, unitY: number, sign: number, steepest: number): number {
    let value = valueAt(x, y);
    for (let along = stride; along <= 1.5 * reach + stride; along += stride) {
      const next = interpolate(map, x + sign * along * unitX, y + sign * along * unitY);
      const step = sign * (next - value);
      if (step < END_SLOPE_FRACTION * steepest) return step > 0 ? along : along - stride;
      steepest = Math.max(steepest, step);
      value = next;
    }
    return NaN;
  }

  function findInRow(y: number): void {
    for (let x = 0; x < width; x++) {
      const slopeX = (valueAt(x + stride, y) - valueAt(x - stride, y)) / 2;
      const slopeY = (valueAt(x, y + stride) - valueAt(x, y - stride)) / 2;
      const slope = Math.sqrt(slopeX * slopeX + slopeY * slopeY);
      if (slope < minStep) continue;
      const [unitX, unitY] = [slopeX / slope, slopeY / slope];
      const upPx = lengthOfSlope(x, y, unitX, unitY, 1, slope);
      const downPx = lengthOfSlope(x, y, unitX, unitY, -1, slope);
      if (Number.isNaN(upPx + downPx)) continue;
      const near = interpolate(map, x + upPx * unitX, y + upPx * unitY);
      const far = interpolate(map, x - downPx * unitX, y - downPx * unitY);
      const middle = (near + far) / 2;
      const downhill = valueAt(Math.round(x - unitX), Math.round(y - unitY));
      if (!(near - far >= MIN_RISE && valueAt(x, y) >= middle && downhill < middle)) continue;
      field.closest[y * width + x] = field.points.push({ x, y, far, near, blurPx: Math.max(upPx, downPx) }) - 1;
      field.distances[y * width + x] = 0;
    }
  }

  await forEachInShortTasks(height, findInRow, signal);
  await forEachInShortTasks(height, (y) => spreadToRow(field, width, y, y - 1), signal);
  await forEachInShortTasks(height, (row) => spreadToRow(field, width, height - 1 - row, height - row), signal);
  return field;
}

/** One row of a distance transform: each pixel tries the closest edges of its neighbours. */
function spreadToRow({ points, closest, distances }: EdgeField, width: number, y: number, previousY: number): void {
  const row = y * width;
  function tryNeighbour(x: number, neighbour: number): void {
    const index = closest[neighbour]!;
    if (index < 0 || index === closest[row + x]) return;
    const point = points[index]!;
    const distance = Math.sqrt((point.x - x) ** 2 + (point.y - y) ** 2);
    if (distance >= distances[row + x]!) return;
    distances[row + x] = distance;
    closest[row + x] = index;
  }
  const hasPreviousRow = previousY >= 0 && previousY * width < closest.length;
  for (let x = 0; hasPreviousRow && x < width; x++) tryNeighbour(x, previousY * width + x);
  for (let x = 1; x < width; x++) tryNeighbour(x, row + x - 1);
  for (let x = width - 2; x >= 0; x--) tryNeighbour(x, row + x + 1);
}
