// Turns a user's file into pictures that are fit for the web, or says why it cannot.
import type { Artwork } from './artwork/artwork.js';
import type { SplitOptions } from './artwork/plan.js';
import { readArtwork } from './artwork/read-artwork.js';
import { plainText, type Original } from './design/design.js';
import { formatOf, problemWithFormat } from './file-formats.js';
import { checkFileSize, FileProblem, readerUnavailable } from './file-problem.js';
import { bytesOf, textAt } from './images/bytes.js';
import type { Size } from './images/canvas.js';
import { readBitmap } from './images/read-bitmap.js';
import type { WebImage } from './images/web-image.js';
import { readHeic } from './photos/heic.js';
import { depthInJpeg } from './photos/jpeg-depth.js';
import type { Task } from './state/tasks.js';

export interface ReadImage {
  readonly kind: 'image';
  readonly name: string;
  /** The file as it came, with its metadata. */
  readonly file: Blob;
  readonly image: WebImage;
  /** The original's size. */
  readonly size: Size;
  readonly widthPx: number;
  /** Whether it is in a format that cameras write. */
  readonly isPhoto?: boolean;
  /** The depth that the file holds. */
  readonly map?: WebImage;
  readonly depthProblem?: string;
  /** Each completes "Not kept: …". */
  readonly losses?: readonly string[];
}

export interface ReadArtwork {
  readonly kind: 'artwork';
  readonly name: string;
  readonly artwork: Artwork;
  /** What to read again, with more `splitGroups`, to split a group. */
  readonly original: Original;
}

export interface Refused {
  readonly kind: 'refused';
  readonly name: string;
  readonly problem: string;
}

export type Reading = ReadImage | ReadArtwork | Refused;

export interface ReadOptions extends SplitOptions {
  /** Keeps an SVG whole, even if it has groups. */
  readonly asOneImage?: boolean;
  readonly task?: Task;
}

const MAX_IMAGE_MEGABYTES = 25;
const HEAD_BYTES = 64;

async function read(file: File, name: string, options: ReadOptions): Promise<Reading> {
  const { task, splitGroups, wholeNames } = options;
  const headBytes = await bytesOf(file.slice(0, HEAD_BYTES)).catch(() => undefined);
  if (!headBytes) throw new FileProblem('unreadable');
  if (headBytes.length === 0) throw new FileProblem('empty');
  const head = textAt(headBytes, 0, HEAD_BYTES);
  const format = formatOf(head, name);
  if (format === 'psd' || format === 'ora') {
    const artwork = await readArtwork(file, format, { splitGroups, wholeNames }, task);
    return { kind: 'artwork', name, artwork, original: { blob: file, isShareable: false } };
  }

  checkFileSize(file, MAX_IMAGE_MEGABYTES);
  const imageOf = (image: WebImage, size: Size): ReadImage => ({
    kind: 'image',
    name,
    file,
    image,
    size,
    widthPx: size.width,
  });
  if (format === 'heic') {
    const { image, map } = await readHeic(file, task);
    return { ...imageOf(image, image.raster!.natural), map, isPhoto: true };
  }
  const bitmap = await readBitmap(file, 'it', task);
  if (bitmap) {
    const isPhoto = format === 'jpeg';
    const depth = isPhoto ? await depthInJpeg(file) : undefined;
    return { ...imageOf(bitmap.image, bitmap.size), isPhoto, map: depth?.map, depthProblem: depth?.problem };
  }
  const { readSvg } = await import('./svg/read-svg.js').catch(readerUnavailable);
  const svg = await readSvg(file, options.asOneImage ? undefined : { splitGroups, wholeNames }, task);
  if (svg && 'artwork' in svg) {
    return { kind: 'artwork', name, artwork: svg.artwork, original: { blob: svg.original, isShareable: true } };
  }
  if (svg) return { ...imageOf({ blob: svg.blob }, svg.size), losses: svg.losses };
  throw new FileProblem(problemWithFormat(head));
}

/** Never rejects. If the task is cancelled, the result means nothing. */
export async function readFile(file: File, options: ReadOptions = {}): Promise<Reading> {
  const name = plainText(file.name);
  try {
    return await read(file, name, options);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const problem = error instanceof FileProblem ? cause : `damaged, or too large for this device (${cause})`;
    return { kind: 'refused', name, problem };
  }
}
