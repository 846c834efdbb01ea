// How large a picture may be. Each check is made before the memory is spent.
import { imageSize } from '../../../src/internal/images.js';
import { FileProblem } from '../file-problem.js';
import type { Size } from './canvas.js';

const MAX_SIDE_PX = 16_384;
const MAX_MEGAPIXELS = 100;

/** `subject` starts the message, as "it" or "its layer “Sky”" does. */
export function checkSize({ width, height }: Size, subject: string): void {
  if (Math.max(width, height) <= MAX_SIDE_PX && width * height <= MAX_MEGAPIXELS * 1e6) return;
  const limit = `${MAX_MEGAPIXELS} megapixels and ${MAX_SIDE_PX} px a side`;
  throw new FileProblem(`${subject} is ${width} × ${height} px, and the limit is ${limit}`);
}

/** Checks the size in an image's header, and returns it. Undefined for a format whose header is not known. */
export async function checkHeaderSize(image: Blob, subject: string): Promise<Size | undefined> {
  const [width, height] = (await imageSize(image)) ?? [];
  if (width === undefined || height === undefined) return undefined;
  checkSize({ width, height }, subject);
  return { width, height };
}
