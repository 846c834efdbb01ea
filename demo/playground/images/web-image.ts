// An image as the playground keeps it: fit for the web from the start, so that the preview shows what is exported.
import { contentBox, fitted, isGrey, isOpaque, pixelsOf, release, resized } from './canvas.js';
import type { Bitmap, Box, Size } from './canvas.js';
import { decodeBitmap } from './decode.js';
import { encodeForWeb } from './encode.js';

/** What is known of a still bitmap. */
export interface Raster {
  /** The original's size, which is what an `<img>` with no width would have had. */
  readonly natural: Size;
  readonly stored: Size;
  /** What is not transparent, in stored pixels. */
  readonly content: Box;
  readonly isOpaque: boolean;
  readonly isGrey: boolean;
}

export interface WebImage {
  readonly blob: Blob;
  /** Drawings and animations have none. */
  readonly raster?: Raster;
}

export async function webImageOf(bitmap: Bitmap, natural: Size = bitmap): Promise<Required<WebImage>> {
  const stored = fitted(bitmap);
  const context = resized(bitmap, stored);
  const pixels = pixelsOf(context);
  const raster = {
    natural: { width: natural.width, height: natural.height },
    stored,
    content: contentBox(pixels) ?? { x: 0, y: 0, ...stored },
    isOpaque: isOpaque(pixels),
    isGrey: isGrey(pixels),
  };
  const blob = await encodeForWeb(context);
  release(context.canvas);
  return { blob, raster };
}

/** Undefined if the file cannot be decoded. */
export async function webImageOfFile(file: Blob): Promise<Required<WebImage> | undefined> {
  const bitmap = await decodeBitmap(file);
  return bitmap && webImageOf(bitmap).finally(() => bitmap.close());
}
