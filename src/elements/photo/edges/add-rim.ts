import { interpolate, type Grid } from '../../../formats/depth/grid.js';
import { forEachInShortTasks } from '../../../formats/short-tasks.js';
import { MIN_STEP } from './find-edges.js';
import type { SnappedMap } from './snap-edges.js';

const RIM_PX = 5;
/** The rim is transparent from here on, which hides the steps in which the shader finds its outer border. */
const FADE_PX = 4;
const FADE_EXPONENT = 2.5;
/** Across a lower step the background moves so little that the rim can take it along. */
const MIN_FADING_RISE = 0.15;
/** The shader drops pixels that are much more transparent than this. */
const MIN_HAIR_OPACITY = 0.2;

export interface RimmedDepth {
  nearness: Grid;
  /** Under 1 where a pixel is partly the background. */
  opacity: Grid;
}

/** Grows near things by a rim that fades out, so that the blended pixels of their outlines move with them. */
export async function addRim({ nearness, transparency }: SnappedMap, signal?: AbortSignal): Promise<RimmedDepth> {
  const { width, height, values } = nearness;
  const grown = values.slice();
  const opacity = new Float32Array(values.length);
  const ownOpacity = (at: number): number => Math.max(1 - transparency.values[at]!, MIN_HAIR_OPACITY);

  function stampAround(x: number, y: number): void {
    const centre = y * width + x;
    const near = values[centre]!;
    for (let row = Math.max(y - RIM_PX, 0); row <= Math.min(y + RIM_PX, height - 1); row++) {
      for (let column = Math.max(x - RIM_PX, 0); column <= Math.min(x + RIM_PX, width - 1); column++) {
        const at = row * width + column;
        const distance = Math.sqrt((column - x) ** 2 + (row - y) ** 2);
        if (distance > RIM_PX || values[at]! > near - MIN_STEP) continue;
        const isLow = near - values[at]! < MIN_FADING_RISE;
        const fade = isLow ? 1 : Math.max(1 - distance / FADE_PX, 0) ** FADE_EXPONENT;
        grown[at] = Math.max(grown[at]!, near);
        opacity[at] = Math.max(opacity[at]!, fade * ownOpacity(centre));
      }
    }
  }

  function growRow(y: number): void {
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const left = values[x > 0 ? at - 1 : at]!;
      const right = values[x < width - 1 ? at + 1 : at]!;
      const above = values[y > 0 ? at - width : at]!;
      const below = values[y < height - 1 ? at + width : at]!;
      if (values[at]! - Math.min(left, right, above, below) >= MIN_STEP) stampAround(x, y);
    }
  }

  function fillRestOfRow(y: number): void {
    for (let at = y * width; at < (y + 1) * width; at++) if (grown[at] === values[at]) opacity[at] = ownOpacity(at);
  }

  await forEachInShortTasks(height, growRow, signal);
  await forEachInShortTasks(height, fillRestOfRow, signal);
  return { nearness: { width, height, values: grown }, opacity: { width, height, values: opacity } };
}

/**
 * Makes a rim opaque, in place, where the inpainted background is not the one that it was photographed against. There is
 * one background for each point, so a low edge close to a high one has none of its own.
 */
export async function fillRimsWithoutBackground(
  opacity: Grid,
  { nearness, transparency }: SnappedMap,
  backgroundNearness: Grid,
  signal?: AbortSignal,
): Promise<void> {
  const { width, height, values } = opacity;
  const scale = backgroundNearness.width / width;
  function fillRow(y: number): void {
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (values[at] === 1 || transparency.values[at]! > 0) continue;
      const behind = interpolate(backgroundNearness, (x + 0.5) * scale - 0.5, (y + 0.5) * scale - 0.5);
      if (nearness.values[at]! - behind > MIN_STEP) values[at] = 1;
    }
  }
  await forEachInShortTasks(height, fillRow, signal);
}
