import { blobOf, type Content } from './bytes.js';
import { imageSize, type Size } from './image-size.js';
import { checkLimit } from './limits.js';
import { BundleError } from './problems.js';
import { inShortTask } from './short-tasks.js';
import { isWebPage, webPageError } from './web-page.js';

export interface DecodeOptions {
  signal?: AbortSignal;
  bitmapOptions?: ImageBitmapOptions;
  /** Throws to refuse an image before it is decoded. */
  checkSize?(size: Size): void;
  /** What the header says, if it has been read already. */
  size?: Size;
}

/**
 * Decodes an image, off the main thread where the browser can, once its header has passed the size limit and
 * `checkSize`. `file` names it in messages. The caller closes the bitmap.
 */
export async function decodeImage(image: Content, file: string, options: DecodeOptions = {}): Promise<ImageBitmap> {
  const { signal, bitmapOptions = {}, checkSize } = options;
  const size = options.size ?? (await imageSize(image));
  if (!size) throw (await isWebPage(image)) ? webPageError(file) : badImageError(file);
  checkImageSize(size, file);
  checkSize?.(size);

  // Wrapped, so that the queue waits only for the decoding to start.
  const { decoding } = await inShortTask(() => {
    signal?.throwIfAborted();
    return { decoding: createImageBitmap(blobOf(image), bitmapOptions).catch(() => undefined) };
  });
  const bitmap = await decoding;
  if (!bitmap) throw badImageError(file);
  if (signal?.aborted) bitmap.close();
  signal?.throwIfAborted();
  return bitmap;
}

export function checkImageSize([width, height]: Size, file: string): void {
  checkLimit('image', Math.max(width, height), file, { advice: `scale it down from ${width} × ${height}` });
}

function badImageError(file: string): BundleError {
  return new BundleError('bad-image', file, 'damaged, or not a PNG, JPEG, WebP, AVIF, GIF or BMP image');
}
