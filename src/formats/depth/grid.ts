import { clamp } from '../../shared/math.js';
import type { Size } from '../image/image-size.js';
import { uprightSize, type Orientation } from '../photo/orientation.js';
import { forEachInShortTasks } from '../short-tasks.js';

/** An image with one number a pixel, row by row. */
export interface Grid {
  width: number;
  height: number;
  values: Float32Array;
}

export function emptyGrid([width, height]: Size): Grid {
  return { width, height, values: new Float32Array(width * height) };
}

/** The red channel, from 0 to 1. */
export function gridOfRed({ width, height, data }: ImageData): Grid {
  const grid = emptyGrid([width, height]);
  for (let at = 0; at < grid.values.length; at++) grid.values[at] = data[4 * at]! / 255;
  return grid;
}

/** An image whose red, green, blue and alpha come from grids of one size. Channels that are not given are full. */
export function pixelsOfChannels(...channels: [Grid, ...Grid[]]): ImageData {
  const pixels = new ImageData(channels[0].width, channels[0].height);
  const data = pixels.data.fill(255);
  for (const [channel, { values }] of channels.entries()) {
    for (let at = 0; at < values.length; at++) data[4 * at + channel] = 255 * values[at]!;
  }
  return pixels;
}

export function greyPixels(grid: Grid): ImageData {
  return pixelsOfChannels(grid, grid, grid);
}

export function rangeOf(values: Float32Array): [min: number, max: number] {
  let min = Infinity;
  let max = -Infinity;
  for (let at = 0; at < values.length; at++) {
    min = Math.min(min, values[at]!);
    max = Math.max(max, values[at]!);
  }
  return [min, max];
}

/** Rotates a grid upright and scales it to `size`, with bilinear interpolation. */
export async function resampleGrid(
  source: Grid,
  orientation: Orientation,
  size: Size = uprightSize(source, orientation),
  signal?: AbortSignal,
): Promise<Grid> {
  const [a, b, c, d] = orientation;
  const result = emptyGrid(size);
  const { width, height, values } = result;

  function resampleRow(row: number): void {
    const y = (row + 0.5) / height - 0.5;
    for (let column = 0; column < width; column++) {
      const x = (column + 0.5) / width - 0.5;
      values[row * width + column] = interpolate(
        source,
        (a * x + b * y + 0.5) * source.width - 0.5,
        (c * x + d * y + 0.5) * source.height - 0.5,
      );
    }
  }

  await forEachInShortTasks(height, resampleRow, signal);
  return result;
}

/** The value between pixels. Beyond the border, it is that of the border. */
export function interpolate({ width, height, values }: Grid, column: number, row: number): number {
  const x = clamp(column, 0, width - 1);
  const y = clamp(row, 0, height - 1);
  const left = Math.floor(x);
  const top = Math.floor(y);
  const at = top * width + left;
  const right = left + 1 < width ? 1 : 0;
  const down = top + 1 < height ? width : 0;
  const upper = values[at]! + (x - left) * (values[at + right]! - values[at]!);
  const lower = values[at + down]! + (x - left) * (values[at + down + right]! - values[at + down]!);
  return upper + (y - top) * (lower - upper);
}
