import { bytesOf } from './bytes.js';
import { UNNAMED, type Files, type OpenOptions } from './files.js';
import { imageSize, type Size } from './image-size.js';
import { checkLimit } from './limits.js';
import { BundleError, warningAt, type BundleWarning } from './problems.js';
import { openFiles, type BundleSource } from './sources.js';
import { decodeText } from './text.js';
import { isWebPage, webPageError } from './web-page.js';

/**
 * The files of a theme or a material, wherever they came from. Paths are from the bundle's root, in any letter case,
 * and cannot leave it. Nothing is fetched or inflated until it is read. A read gives undefined for a file that is not
 * there, and throws a BundleError for anything else. Reads may run side by side.
 */
export class Bundle {
  /** What `xl-load` will carry. */
  readonly warnings: BundleWarning[] = [];
  readonly #files: Files;
  readonly #signal: AbortSignal;
  readonly #bitmaps: ImageBitmap[] = [];

  /** Aborting `options.signal` stops every read. */
  static async open(source: BundleSource, options: OpenOptions): Promise<Bundle> {
    return new Bundle(await openFiles(source, options), options.signal);
  }

  private constructor(files: Files, signal: AbortSignal) {
    this.#files = files;
    this.#signal = signal;
  }

  /** Closes every bitmap that the bundle made. Abort its signal too, for those still being decoded. */
  close(): void {
    for (const bitmap of this.#bitmaps.splice(0)) bitmap.close();
  }

  /** The zip's or folder's name, without `.zip` and with underscores as spaces. Empty if it has none. */
  get name(): string {
    return this.#files.name.replace(/\.zip$/i, '').replaceAll('_', ' ');
  }

  /** Every path, in lower case. Undefined for a folder on a server, where each guess at a name costs a request. */
  get paths(): readonly string[] | undefined {
    return this.#files.paths;
  }

  /** `cause` is a lower-case phrase with no full stop. */
  warn(file: string, cause: string, line?: number): void {
    this.warnings.push(warningAt(file, cause, line));
  }

  /** The error to throw when the bundle lacks what it must have. `expected` completes "found no …". */
  missing(expected: string): BundleError {
    return this.#files.refusal ?? new BundleError('missing-file', this.#files.name || UNNAMED, `found no ${expected}`);
  }

  blob(path: string): Promise<Blob | undefined> {
    return this.#files.read(path, 'unpacked');
  }

  /** A script or config in any usual encoding, with \n for line ends and plain spaces for tabs and the like. */
  async text(path: string): Promise<string | undefined> {
    const blob = await this.#files.read(path, 'text');
    return blob && decodeText(await bytesOf(blob));
  }

  /**
   * Decodes an image, off the main thread where the browser can, once its header has passed the size limit and
   * `checkSize`. The bitmap is closed with the bundle; closing it sooner is harmless.
   */
  async image(
    path: string,
    options: ImageBitmapOptions = {},
    checkSize?: (size: Size) => void,
  ): Promise<ImageBitmap | undefined> {
    const blob = await this.blob(path);
    if (!blob) return undefined;
    const size = await imageSize(blob);
    if (!size) throw (await isWebPage(blob)) ? webPageError(path) : badImageError(path);
    checkLimit('image', Math.max(...size), path);
    checkSize?.(size);
    this.#signal.throwIfAborted();
    const bitmap = await createImageBitmap(blob, options).catch(() => Promise.reject(badImageError(path)));
    if (this.#signal.aborted) bitmap.close();
    this.#signal.throwIfAborted();
    this.#bitmaps.push(bitmap);
    return bitmap;
  }
}

function badImageError(path: string): BundleError {
  return new BundleError('bad-image', path, 'damaged, or not a PNG, JPEG, WebP, AVIF, GIF or BMP image');
}
