// A layer that the artwork's edge cuts off would show that cut as it moves. So it is continued, as in a mirror.
import type { Box } from '../images/canvas.js';

/** How far a layer goes on beyond each edge of the artwork. */
export const BLEED_PERCENT = 4;

/** A row or a column of pixels, from the artwork's edge outward. */
interface Ray {
  /** The index of the last pixel inside the artwork. */
  readonly edge: number;
  /** From a pixel's index to that of the next one outward. */
  readonly step: number;
  readonly outsidePx: number;
  readonly insidePx: number;
}

function extend(data: Uint8ClampedArray, { edge, step, outsidePx, insidePx }: Ray): void {
  const byteAt = (distancePx: number): number => 4 * (edge + distancePx * step);
  const alphaAt = (distancePx: number): number => data[byteAt(distancePx) + 3]!;
  if (alphaAt(0) === 0) return;

  // The file may hold more of the layer than it shows.
  let endPx = 0;
  while (endPx < outsidePx && alphaAt(endPx + 1) > 0) endPx++;
  const hasOutline = alphaAt(endPx) < alphaAt(0);
  if (hasOutline) return;

  // Alpha only falls, so that something which merely lies near the edge gets no twin.
  let alpha = 255;
  for (let distancePx = endPx + 1; distancePx <= outsidePx; distancePx++) {
    const mirroredPx = Math.max(2 * endPx + 1 - distancePx, 1 - insidePx);
    alpha = Math.min(alpha, alphaAt(mirroredPx));
    if (alpha === 0) return;
    data.copyWithin(byteAt(distancePx), byteAt(mirroredPx), byteAt(mirroredPx) + 3);
    data[byteAt(distancePx) + 3] = alpha;
  }
}

/** Fills the margin around `frame`, which is centred in the image, and changes nothing inside it. */
export function addBleed({ data, width }: ImageData, frame: Box): void {
  const [right, bottom] = [frame.x + frame.width - 1, frame.y + frame.height - 1];
  const across = { outsidePx: frame.x, insidePx: frame.width };
  for (let y = frame.y; y <= bottom; y++) {
    extend(data, { ...across, edge: y * width + frame.x, step: -1 });
    extend(data, { ...across, edge: y * width + right, step: 1 });
  }
  const down = { outsidePx: frame.y, insidePx: frame.height };
  for (let x = 0; x < width; x++) {
    extend(data, { ...down, edge: frame.y * width + x, step: -width });
    extend(data, { ...down, edge: bottom * width + x, step: width });
  }
}
