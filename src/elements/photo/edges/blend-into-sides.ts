import type { Grid } from '../../../formats/depth/grid.js';
import { forEachInShortTasks } from '../../../formats/short-tasks.js';
import { middleOf, type EdgeField } from './find-edges.js';
import { recursiveBlur } from './recursive-blur.js';

/** As a multiple of the reach. */
const RADIUS = 0.5;
/** Neighbours are on opposite sides if they differ by this fraction of their edge's rise. */
const SIDE_DIFFERENCE = 0.6;
const TRUST_EXPONENT = 10;
/** Lets a part with no trusted pixel keep the average of its own values. */
const MIN_TRUST = 0.0001;

/**
 * Gives the pixels that changed sides, or lay on a blurred edge, the nearness of the trusted pixels on their side, in
 * place. Each point of an edge measures its sides a little differently, and the differences would show as cracks.
 */
export async function blendIntoSides(
  snapped: Grid,
  original: Grid,
  { points, closest, distances, reach }: EdgeField,
  signal?: AbortSignal,
): Promise<void> {
  const { width, height, values } = snapped;
  const weights = { width, height, values: new Float32Array(values.length).fill(1) };
  const sums = { width, height, values: values.slice() };

  function trustAt(at: number): number {
    const edge = points[closest[at]!]!;
    const hasChangedSides = values[at]! >= middleOf(edge) !== original.values[at]! >= middleOf(edge);
    const pastBlur = hasChangedSides ? 0 : Math.min(distances[at]! / (edge.blurPx + 1), 1);
    return Math.max(pastBlur ** TRUST_EXPONENT, MIN_TRUST);
  }

  function forEachNearEdge(step: (at: number) => void): Promise<void> {
    const stepRow = (y: number): void => {
      for (let at = y * width; at < (y + 1) * width; at++) if (closest[at]! >= 0) step(at);
    };
    return forEachInShortTasks(height, stepRow, signal);
  }

  const sameSideFeedback = Math.exp(-1 / (RADIUS * reach));
  function feedback(at: number, neighbour: number): number {
    if (closest[at]! < 0) return 0;
    const { far, near } = points[closest[at]!]!;
    return Math.abs(values[at]! - values[neighbour]!) < SIDE_DIFFERENCE * (near - far) ? sameSideFeedback : 0;
  }

  await forEachNearEdge((at) => (sums.values[at]! *= weights.values[at] = trustAt(at)));
  await recursiveBlur(sums, feedback, signal);
  await recursiveBlur(weights, feedback, signal);
  await forEachNearEdge((at) => {
    const trust = trustAt(at);
    values[at] = trust * values[at]! + ((1 - trust) * sums.values[at]!) / weights.values[at]!;
  });
}
