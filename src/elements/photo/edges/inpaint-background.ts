import { emptyGrid, type Grid } from '../../../formats/depth/grid.js';
import type { Size } from '../../../formats/image/image-size.js';
import { fitWithin } from '../../../formats/image/resize-image.js';
import { forEachInShortTasks } from '../../../formats/short-tasks.js';
import { MIN_STEP } from './find-edges.js';
import { recursiveBlur } from './recursive-blur.js';

/** The background is smooth, so it is kept at half the map's size, and no larger than this. */
const MAX_SIDE_PX = 384;
/** Skies, horizons and floors change from top to bottom, so what lies to the side is the better guess. */
const SIDEWAYS_TRUST = 6;
/** About how much of the width a step of 1 uncovers, at the default strength and a corner pose. */
const UNCOVERED_FRACTION = 0.06;
/** A high step uncovers far more than a low one nearby, which is often only a fold in the subject. */
const RISE_EXPONENT = 4;
/** The blur's radius, as a fraction of the distance from the edge. */
const BLUR_PER_PX = 0.5;

/** Red, green and blue premultiplied by alpha, then alpha, then nearness. Each runs from 0 to 1. */
export type Background = [red: Grid, green: Grid, blue: Grid, alpha: Grid, nearness: Grid];

/**
 * Guesses what lies behind near things. The background just outside each edge is carried inward along rows and columns,
 * and blurred more the further it goes. Where nothing lies behind, the result is the picture itself.
 */
export async function inpaintBackground(picture: ImageData, nearness: Grid, signal?: AbortSignal): Promise<Background> {
  const size = fitWithin(
    [picture.width, picture.height],
    Math.min(Math.max(picture.width, picture.height) / 2, MAX_SIDE_PX),
  );
  const [width, height] = size;
  const visible = await downsample(picture, nearness, size, signal);
  const depths = visible[4].values;
  const background = visible.map(() => emptyGrid(size)) as Background;
  const weights = new Float32Array(depths.length);
  const distances = new Float32Array(depths.length);

  function add(at: number, source: number, distance: number, weight: number): void {
    weights[at]! += weight;
    const fraction = weight / weights[at]!;
    distances[at]! += fraction * (distance - distances[at]!);
    for (let channel = 0; channel < background.length; channel++) {
      const { values } = background[channel]!;
      values[at]! += fraction * (visible[channel]!.values[source]! - values[at]!);
    }
  }

  function carry(first: number, step: number, count: number, trust: number): void {
    let source = first;
    for (let index = 1, at = first + step; index < count; index++, at += step) {
      const stepUp = depths[at]! - depths[at - step]!;
      const riseLeft = depths[at - step]! - depths[source]! - (at - source) / step / (UNCOVERED_FRACTION * width);
      if (stepUp >= MIN_STEP && stepUp >= riseLeft) source = at - step;
      const rise = depths[at]! - depths[source]!;
      const distance = (at - source) / step;
      // A slope hides nothing.
      if (rise < MIN_STEP || depths[source + step]! - depths[source]! < MIN_STEP) source = at;
      else add(at, source, distance, (trust * rise ** RISE_EXPONENT) / distance ** 2);
    }
  }

  function carryBothWays(first: number, step: number, count: number, trust: number): void {
    carry(first, step, count, trust);
    carry(first + (count - 1) * step, -step, count, trust);
  }

  function copyRestOfRow(y: number): void {
    for (let at = y * width; at < (y + 1) * width; at++) if (weights[at] === 0) add(at, at, 0, 1);
  }

  function feedback(at: number, neighbour: number): number {
    if (distances[neighbour] === 0 || Math.abs(depths[at]! - depths[neighbour]!) >= MIN_STEP) return 0;
    const radius = BLUR_PER_PX * Math.min(distances[at]!, distances[neighbour]!);
    return radius / (1 + radius);
  }

  await forEachInShortTasks(height, (y) => carryBothWays(y * width, 1, width, SIDEWAYS_TRUST), signal);
  await forEachInShortTasks(width, (x) => carryBothWays(x, width, height, 1), signal);
  await forEachInShortTasks(height, copyRestOfRow, signal);
  for (const channel of background) await recursiveBlur(channel, feedback, signal);
  return background;
}

/** Averages the colours. Nearness takes the maximum, so that no pixel of the background holds any of the subject. */
async function downsample(
  { width, height, data }: ImageData,
  nearness: Grid,
  size: Size,
  signal: AbortSignal | undefined,
): Promise<Background> {
  const result = Array.from({ length: 5 }, () => emptyGrid(size)) as Background;
  const [red, green, blue, alpha, nearest] = result;
  const startOf = (index: number, scale: number): number => Math.round(index * scale);

  function downsampleRow(row: number): void {
    const [top, bottom] = [startOf(row, height / size[1]), startOf(row + 1, height / size[1])];
    for (let column = 0, cell = row * size[0]; column < size[0]; column++, cell++) {
      const [left, right] = [startOf(column, width / size[0]), startOf(column + 1, width / size[0])];
      const scale = 1 / (255 * (right - left) * (bottom - top));
      for (let y = top; y < bottom; y++) {
        for (let at = y * width + left; at < y * width + right; at++) {
          const weight = (scale * data[4 * at + 3]!) / 255;
          red.values[cell]! += weight * data[4 * at]!;
          green.values[cell]! += weight * data[4 * at + 1]!;
          blue.values[cell]! += weight * data[4 * at + 2]!;
          alpha.values[cell]! += weight * 255;
          nearest.values[cell] = Math.max(nearest.values[cell]!, nearness.values[at]!);
        }
      }
    }
  }

  await forEachInShortTasks(size[1], downsampleRow, signal);
  return result;
}
