import type { Grid } from '../../../formats/depth/grid.js';
import { forEachInShortTasks } from '../../../formats/short-tasks.js';

/**
 * Blurs a grid in place, by sweeping each row and column both ways. `feedback` gives how much of its neighbour's value a
 * pixel takes, from 0 to 1, so the blur can vary and can stop at outlines. The cost does not depend on its radius.
 */
export async function recursiveBlur(
  { width, height, values }: Grid,
  feedback: (pixel: number, neighbour: number) => number,
  signal?: AbortSignal,
): Promise<void> {
  function sweep(first: number, step: number, count: number): void {
    for (let index = 1, at = first + step; index < count; index++, at += step) {
      const difference = values[at - step]! - values[at]!;
      if (difference !== 0) values[at]! += difference * feedback(at, at - step);
    }
  }
  function sweepBothWays(first: number, step: number, count: number): void {
    sweep(first, step, count);
    sweep(first + (count - 1) * step, -step, count);
  }
  await forEachInShortTasks(height, (y) => sweepBothWays(y * width, 1, width), signal);
  await forEachInShortTasks(width, (x) => sweepBothWays(x, width, height), signal);
}
