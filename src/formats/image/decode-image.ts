import { stopIfAborted } from '../abort.js';
import { blobOf, type Content } from '../bytes.js';
import { imageSize, type Size } from './image-size.js';
import { checkLimit } from '../limits.js';
import { BundleError } from '../problems.js';
import { inShortTask } from '../short-tasks.js';
import { decodeSmallPng, isSmallPlainPng } from './small-png.js';
import { isWebPage, webPageError } from '../web-page.js';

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
  const { signal, bitmapOptions, checkSize } = options;
  const size = options.size ?? (await imageSize(image));
  if (!size) throw (await isWebPage(image)) ? webPageError(file) : badImageError(file);
  checkImageSize(size, file);
  checkSize?.(size);

  let bitmap: ImageBitmap | undefined;
  if (!bitmapOptions && isSmallPlainPng(image, size))
    bitmap = await startInShortTask(() => decodeSmallPng(image), signal);
  bitmap ??= await startInShortTask(
    () => createImageBitmap(blobOf(image), bitmapOptions).catch(() => undefined),
    signal,
  );
  if (!bitmap) throw badImageError(file);
  if (signal?.aborted) bitmap.close();
  stopIfAborted(signal);
  return bitmap;
}

/** Starts a decoding in a short task. The queue does not wait for it to end. */
async function startInShortTask<Result>(
  start: () => Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const { decoding } = await inShortTask(() => {
    stopIfAborted(signal);
    return { decoding: start() };
  });
  return decoding;
}

export function checkImageSize([width, height]: Size, file: string): void {
  checkLimit('image', Math.max(width, height), file, { advice: `scale it down from ${width} × ${height}` });
}

export function badImageError(file: string): BundleError {
  return new BundleError('bad-image', file, 'damaged, or not a PNG, JPEG, WebP, AVIF, GIF or BMP image');
}
