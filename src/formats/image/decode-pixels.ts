import { decodeBitmap, type DecodeOptions } from './decode-bitmap.js';
import { withoutColourChunks } from './png-colour.js';

export type PixelDecodeOptions = Pick<DecodeOptions, 'signal' | 'checkSize'>;

/** Decodes an image to the colours that an `<img>` would show. The caller closes it. */
export function decodeColours(
  blob: Blob,
  file: string,
  { premultiplyAlpha = 'premultiply', ...options }: PixelDecodeOptions & Pick<ImageBitmapOptions, 'premultiplyAlpha'>,
): Promise<ImageBitmap> {
  return decodeBitmap(blob, file, { ...options, bitmapOptions: { premultiplyAlpha } });
}

/** Decodes a map to the exact bytes that it holds, whatever gamma or profile it declares. The caller closes it. */
export async function decodeRawValues(blob: Blob, file: string, options: PixelDecodeOptions): Promise<ImageBitmap> {
  const untaggedPng = await withoutColourChunks(blob);
  // An untagged PNG has nothing to convert, and `none` costs Chromium a long copy.
  const bitmapOptions = { colorSpaceConversion: untaggedPng ? 'default' : 'none', premultiplyAlpha: 'none' } as const;
  return decodeBitmap(untaggedPng ? new Blob(untaggedPng) : blob, file, { ...options, bitmapOptions });
}
