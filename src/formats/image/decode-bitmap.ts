import { stopIfAborted } from '../abort.js';
import { blobOf, bytesOf, type Content } from '../bytes.js';
import { HEIC_HEAD_BYTES, isHeic } from './heic.js';
import { imageSize, type Size } from './image-size.js';
import { checkLimit } from '../limits.js';
import { BundleError } from '../problems.js';
import { inShortTask } from '../short-tasks.js';
import { isWebPage, webPageError } from '../web-page.js';

export interface DecodeOptions {
  signal?: AbortSignal;
  bitmapOptions?: ImageBitmapOptions;
  /** Throws to refuse an image before it is decoded. */
  checkSize?(size: Size): void;
  /** What the header says, if it has been read already. */
  size?: Size;
  /** Tried first. It gives undefined for an image that it cannot decode. */
  fastDecoder?(size: Size): Promise<ImageBitmap | undefined>;
}

/**
 * Decodes an image, off the main thread where the browser can, once its header has passed the size limit and
 * `checkSize`. `file` names it in messages. The caller closes the bitmap.
 */
export async function decodeBitmap(image: Content, file: string, options: DecodeOptions = {}): Promise<ImageBitmap> {
  const { signal, bitmapOptions, checkSize, fastDecoder } = options;
  const size = options.size ?? (await imageSize(image));
  if (!size) throw await explainFailure(image, file);
  checkImageSize(size, file);
  checkSize?.(size);

  let bitmap = fastDecoder && (await startInShortTask(() => fastDecoder(size), signal));
  bitmap ??= await startInShortTask(
    () => createImageBitmap(blobOf(image), bitmapOptions).catch(() => undefined),
    signal,
  );
  if (!bitmap) throw await explainFailure(image, file);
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

async function explainFailure(image: Content, file: string): Promise<BundleError> {
  if (await isWebPage(image)) return webPageError(file);
  if (!isHeic(await bytesOf(image, 0, HEIC_HEAD_BYTES))) return badImageError(file);
  const advice = "export it as a JPEG, or convert it in xl-stack's playground, which keeps a portrait's depth";
  return new BundleError('bad-image', file, `a HEIC image, which this browser cannot decode; ${advice}`);
}

export function badImageError(file: string): BundleError {
  return new BundleError('bad-image', file, 'damaged, or not a PNG, JPEG, WebP, AVIF, GIF or BMP image');
}
