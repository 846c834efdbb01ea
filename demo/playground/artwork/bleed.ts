// A layer that the artwork's edge cuts off would show that cut as it moves. So it is continued, as in a mirror.
import type { Box } from '../images/canvas.js';

/** How far a layer goes on beyond each edge of the artwork. */
export const BLEED_PERCENT = 4;

/** A layer that lies along this share of an edge is ground or a wall, which has no far side. */
const SOLID_SHARE = 0.9;

/** One edge of the artwork. A point is a line across the edge, and a distance outward from the last pixel inside. */
export interface Side {
  /** The left edge or the right. */
  readonly isUpright: boolean;
  /** −1 where outward is to the left or up. */
  readonly outward: -1 | 1;
  readonly lines: number;
  readonly outsidePx: number;
  readonly insidePx: number;
  byteAt(line: number, distancePx: number): number;
}

/** How far out the file's own pixels go. Undefined if they end in an outline, and not in a cut. */
function cutDistance(data: Uint8ClampedArray, { byteAt, outsidePx }: Side, line: number): number | undefined {
  const alphaAt = (distancePx: number): number => data[byteAt(line, distancePx) + 3]!;
  let endPx = 0;
  while (endPx < outsidePx && alphaAt(endPx + 1) > 0) endPx++;
  return alphaAt(endPx) < alphaAt(0) ? undefined : endPx;
}

/** Spreads out from the cut, so that something which merely lies near the edge gets no twin. */
function extend(data: Uint8ClampedArray, side: Side): void {
  const { lines, outsidePx, insidePx, byteAt } = side;
  const shows = (byte: number): boolean => data[byte + 3]! > 0;
  const cuts = Array.from({ length: lines }, (_, line) => cutDistance(data, side, line));
  const starts = cuts.flatMap((cutPx, line) =>
    cutPx !== undefined && shows(byteAt(line, cutPx)) ? [{ line, distancePx: cutPx + 1 }] : [],
  );

  const waiting = [...starts];
  for (let point = waiting.pop(); point; point = waiting.pop()) {
    const { line, distancePx } = point;
    const cutPx = cuts[line];
    if (cutPx === undefined || distancePx <= cutPx || distancePx > outsidePx) continue;
    const byte = byteAt(line, distancePx);
    const mirrored = byteAt(line, Math.max(2 * cutPx + 1 - distancePx, 1 - insidePx));
    if (shows(byte) || !shows(mirrored)) continue;
    data.copyWithin(byte, mirrored, mirrored + 4);
    for (const step of [-1, 1])
      waiting.push({ line: line + step, distancePx }, { line, distancePx: distancePx + step });
  }

  if (starts.length < SOLID_SHARE * lines) return;
  for (const { line, distancePx: firstPx } of starts) {
    const edgeAlpha = data[byteAt(line, firstPx - 1) + 3]!;
    for (let distancePx = firstPx; distancePx <= outsidePx; distancePx++) {
      const [byte, before] = [byteAt(line, distancePx), byteAt(line, distancePx - 1)];
      if (data[byte + 3]! < edgeAlpha) data.copyWithin(byte, before, before + 4);
    }
  }
}

/** Left, right, top and bottom, for a `frame` that is centred in an image of this width. */
export function sidesOf(imageWidth: number, frame: Box): [Side, Side, Side, Side] {
  const byteOf = (x: number, y: number): number => 4 * (y * imageWidth + x);
  const [right, bottom] = [frame.x + frame.width - 1, frame.y + frame.height - 1];
  const rows = { isUpright: true, lines: frame.height, outsidePx: frame.x, insidePx: frame.width };
  const columns = { isUpright: false, lines: frame.width, outsidePx: frame.y, insidePx: frame.height };
  return [
    { ...rows, outward: -1, byteAt: (row, px) => byteOf(frame.x - px, frame.y + row) },
    { ...rows, outward: 1, byteAt: (row, px) => byteOf(right + px, frame.y + row) },
    { ...columns, outward: -1, byteAt: (column, px) => byteOf(frame.x + column, frame.y - px) },
    { ...columns, outward: 1, byteAt: (column, px) => byteOf(frame.x + column, bottom + px) },
  ];
}

/** Fills the margin around `frame`, which is centred in the image, and changes nothing inside it. */
export function addBleed({ data, width }: ImageData, frame: Box): void {
  for (const side of sidesOf(width, frame)) {
    // The top and the bottom come last, and take in the corners.
    const byteAt = (column: number, px: number): number => side.byteAt(column - frame.x, px);
    extend(data, side.isUpright ? side : { ...side, lines: width, byteAt });
  }
}
