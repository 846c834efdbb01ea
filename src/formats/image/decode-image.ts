import type { Content } from '../bytes.js';
import { decodeBitmap, type DecodeOptions } from './decode-bitmap.js';
import type { Size } from './image-size.js';
import { decodeSmallPng, isSmallPlainPng } from './small-png.js';

export { checkImageSize } from './decode-bitmap.js';

/** As `decodeBitmap`, with a faster way for the many small sprites of a theme. */
export function decodeImage(image: Content, file: string, options: DecodeOptions = {}): Promise<ImageBitmap> {
  const fastDecoder = async (size: Size): Promise<ImageBitmap | undefined> =>
    isSmallPlainPng(image, size) ? decodeSmallPng(image) : undefined;
  return decodeBitmap(image, file, options.bitmapOptions ? options : { ...options, fastDecoder });
}
