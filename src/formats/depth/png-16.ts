// Browsers decode every PNG to eight bits, which leaves a few levels of a map in millimetres.
import { Unzlib } from 'fflate';
import { hasTag, uintBigEndian, type Bytes } from '../bytes.js';
import type { Size } from '../image/image-size.js';
import { PNG_SIGNATURE_BYTES } from '../image/png-chunks.js';
import { forEachInShortTasks } from '../short-tasks.js';
import { emptyGrid, type Grid } from './grid.js';

const COLOUR_TYPE_AT = 25;
const INTERLACE_AT = 28;
const CHANNELS_BY_COLOUR_TYPE: Record<number, number> = { 0: 1, 2: 3, 4: 2, 6: 4 };
/** This much inflates to 2 MB at the very most. */
const BYTES_PER_PUSH = 2048;
const MAX_SAMPLE = 65535;

type InterlacePass = readonly [left: number, top: number, stepX: number, stepY: number];

const WHOLE_IMAGE: InterlacePass[] = [[0, 0, 1, 1]];
const ADAM7: InterlacePass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/**
 * The first channel of a 16-bit PNG, from 0 to 1, sampled at `size`. Undefined if the file is damaged. Rows are
 * dropped as they are read, so a large image takes no more memory than a small one.
 */
export async function decodePng16(png: Bytes, size: Size, signal?: AbortSignal): Promise<Grid | undefined> {
  const channels = CHANNELS_BY_COLOUR_TYPE[png[COLOUR_TYPE_AT]!];
  if (!channels) return undefined;
  const grid = emptyGrid(size);
  const rows = readRows(png, 2 * channels, grid);
  let row = rows.next().value;
  let filled = 0;
  let isDamaged = false;

  const inflater = new Unzlib((bytes) => {
    for (let at = 0; row && at < bytes.length;) {
      const part = bytes.subarray(at, at + row.length - filled);
      row.set(part, filled);
      at += part.length;
      filled = (filled + part.length) % row.length;
      if (filled === 0) row = rows.next().value;
    }
  });
  const parts = compressedParts(png);
  function inflatePart(index: number): void {
    try {
      if (row && !isDamaged) inflater.push(parts[index]!, index === parts.length - 1);
    } catch {
      isDamaged = true;
    }
  }

  await forEachInShortTasks(parts.length, inflatePart, signal);
  return row ? undefined : grid;
}

function compressedParts(png: Bytes): Bytes[] {
  const parts: Bytes[] = [];
  for (let start = PNG_SIGNATURE_BYTES; start < png.length;) {
    const data = png.subarray(start + 8, start + 8 + uintBigEndian(png, start, 4));
    if (hasTag(png, start + 4, 'IDAT')) {
      for (let at = 0; at < data.length; at += BYTES_PER_PUSH) parts.push(data.subarray(at, at + BYTES_PER_PUSH));
    }
    start += data.length + 12;
  }
  return parts;
}

/** Yields a buffer for each row of the file in turn. Once the caller has filled it, its samples go into `grid`. */
function* readRows(png: Bytes, bytesPerPixel: number, grid: Grid): Generator<Uint8Array, undefined> {
  const width = uintBigEndian(png, 16, 4);
  const height = uintBigEndian(png, 20, 4);
  const sampledFrom = (index: number, scale: number): number => Math.floor((index + 0.5) * scale);
  const gridRows = new Map(Array.from({ length: grid.height }, (_, y) => [sampledFrom(y, height / grid.height), y]));

  for (const [left, top, stepX, stepY] of png[INTERLACE_AT] ? ADAM7 : WHOLE_IMAGE) {
    if (left >= width) continue;
    const rowBytes = 1 + bytesPerPixel * Math.ceil((width - left) / stepX);
    let [row, above] = [new Uint8Array(rowBytes), new Uint8Array(rowBytes)];
    for (let y = top; y < height; y += stepY) {
      yield row;
      unfilter(row, above, bytesPerPixel);
      const gridY = gridRows.get(y);
      for (let gridX = 0; gridY !== undefined && gridX < grid.width; gridX++) {
        const pixel = (sampledFrom(gridX, width / grid.width) - left) / stepX;
        if (!Number.isInteger(pixel)) continue;
        grid.values[gridY * grid.width + gridX] = uintBigEndian(row, 1 + pixel * bytesPerPixel, 2) / MAX_SAMPLE;
      }
      [row, above] = [above, row];
    }
  }
}

/** A row's first byte names its filter. */
function unfilter(row: Uint8Array, above: Uint8Array, bytesPerPixel: number): void {
  const filter = row[0]!;
  for (let at = 1; at < row.length; at++) {
    const hasLeft = at > bytesPerPixel;
    const left = hasLeft ? row[at - bytesPerPixel]! : 0;
    const upperLeft = hasLeft ? above[at - bytesPerPixel]! : 0;
    row[at]! += predict(filter, left, above[at]!, upperLeft);
  }
}

function predict(filter: number, left: number, up: number, upperLeft: number): number {
  switch (filter) {
    case 0:
      return 0;
    case 1:
      return left;
    case 2:
      return up;
    case 3:
      return (left + up) >> 1;
    case 4: {
      const fromLeft = Math.abs(up - upperLeft);
      const fromUp = Math.abs(left - upperLeft);
      const fromUpperLeft = Math.abs(left + up - 2 * upperLeft);
      if (fromLeft <= fromUp && fromLeft <= fromUpperLeft) return left;
      return fromUp <= fromUpperLeft ? up : upperLeft;
    }
    default:
      throw new RangeError(`Unknown PNG filter ${filter}.`);
  }
}
