import { blobOf, bytesOf, type Bytes, type Content } from '../bytes.js';
import { checkImageSize, decodeImage } from '../image/decode-image.js';
import { UNNAMED, type BundleFiles, type OpenOptions } from './files.js';
import { imageSize, type Size } from '../image/image-size.js';
import { BundleError, warningAt, type BundleWarning } from '../problems.js';
import { openFiles, type BundleSource } from './sources.js';
import { decodeText } from '../text/text.js';
import type { NameDecoding } from '../zip/names.js';

/**
 * The files of a theme or a material, wherever they came from. Paths are from the bundle's root, in any letter case,
 * and cannot leave it. Nothing is fetched or inflated until it is read. A read gives undefined for a file that is not
 * there, and throws a BundleError for anything else. Reads may run side by side.
 */
export class Bundle {
  /** The warnings that `xl-load` reports. */
  readonly warnings: BundleWarning[] = [];
  readonly #signal: AbortSignal;
  readonly #bitmaps: ImageBitmap[] = [];
  readonly #sizes = new Map<string, Promise<Size | undefined>>();
  /** Files that had to be read whole for their size, until they are read for their content. */
  readonly #readAhead = new Map<string, Content>();
  #files: BundleFiles;

  /** Aborting `options.signal` stops every read. */
  static async open(source: BundleSource, options: OpenOptions): Promise<Bundle> {
    return new Bundle(await openFiles(source, options), options.signal);
  }

  private constructor(files: BundleFiles, signal: AbortSignal) {
    this.#files = files;
    this.#signal = signal;
  }

  /** Closes every bitmap that the bundle made. Abort its signal too, for those still being decoded. */
  close(): void {
    for (const bitmap of this.#bitmaps.splice(0)) bitmap.close();
    this.#readAhead.clear();
  }

  /** The zip's or folder's name, without `.zip` and with underscores as spaces. Empty if it has none. */
  get name(): string {
    return this.#files.name.replace(/\.zip$/i, '').replaceAll('_', ' ');
  }

  /** Every path, in lower case. Undefined for a folder on a server, where each guess at a name costs a request. */
  get paths(): readonly string[] | undefined {
    return this.#files.paths;
  }

  /** Undefined where only a request could tell. */
  has(path: string): boolean | undefined {
    return this.#files.has?.(path);
  }

  /** File names whose encoding the zip does not declare. They are decoded in the likeliest one at first. */
  get undeclaredNames(): Uint8Array[] {
    return this.#files.undeclaredNames ?? [];
  }

  pathsIfReadAs(names: NameDecoding): readonly string[] | undefined {
    return this.#withNames(names).paths;
  }

  readNamesAs(names: NameDecoding): void {
    this.#files = this.#withNames(names);
  }

  /** `cause` is a lower-case phrase with no full stop. */
  warn(file: string, cause: string, line?: number): void {
    this.warnings.push(warningAt(file, cause, line));
  }

  /** The error to throw when the bundle lacks what it must have. `expected` completes "found no …". */
  missing(expected: string): BundleError {
    const innerZip = this.paths?.find((path) => path.endsWith('.zip'));
    const cause = `found no ${expected}${innerZip ? `; there is another zip inside, so try "${innerZip}" itself` : ''}`;
    return this.#files.lastServerError ?? new BundleError('missing-file', this.#files.name || UNNAMED, cause);
  }

  async blob(path: string): Promise<Blob | undefined> {
    const content = await this.#content(path);
    return content && blobOf(content);
  }

  /** A script or config in any usual encoding, with \n for line ends and plain spaces for tabs and the like. */
  async text(path: string): Promise<string | undefined> {
    const bytes = await this.textBytes(path);
    return bytes && decodeText(bytes, path);
  }

  /** A script or config that is yet to be decoded. */
  async textBytes(path: string): Promise<Bytes | undefined> {
    const content = await this.#files.read(path, 'text');
    return content && bytesOf(content);
  }

  /**
   * The size in an image's header, once it has passed the limit. Undefined for a file that is no image, too. Of a
   * large entry only the beginning is inflated, so a whole bundle can be checked against the limits before anything is decoded.
   */
  imageSize(path: string): Promise<Size | undefined> {
    const size = this.#sizes.get(path) ?? this.#measure(path);
    this.#sizes.set(path, size);
    return size;
  }

  /** As `decodeImage`, except that the bitmap is closed with the bundle. Closing it sooner is harmless. */
  async image(
    path: string,
    bitmapOptions?: ImageBitmapOptions,
    checkSize?: (size: Size) => void,
  ): Promise<ImageBitmap | undefined> {
    const size = await this.#sizes.get(path);
    const content = await this.#content(path);
    if (!content) return undefined;
    const bitmap = await decodeImage(content, path, { signal: this.#signal, bitmapOptions, checkSize, size });
    this.#bitmaps.push(bitmap);
    return bitmap;
  }

  #withNames(names: NameDecoding): BundleFiles {
    return this.#files.withNames?.(names) ?? this.#files;
  }

  async #content(path: string): Promise<Content | undefined> {
    const content = this.#readAhead.get(path);
    this.#readAhead.delete(path);
    return content ?? this.#files.read(path, 'unpacked');
  }

  async #measure(path: string): Promise<Size | undefined> {
    const head = await this.#files.readHead?.(path);
    let size = head && (await imageSize(head));
    if (!size) {
      const content = await this.#files.read(path, 'unpacked');
      if (!content) return undefined;
      this.#readAhead.set(path, content);
      size = await imageSize(content);
    }
    if (size) checkImageSize(size, path);
    return size;
  }
}
