// Judges a file by its contents, whatever it is called.
import type { Artwork } from './artwork/cutouts.js';
import { readArtwork } from './artwork/read-artwork.js';
import { plainText } from './design/design.js';
import { checkFileSize, FileProblem } from './file-problem.js';
import { bareAnimation } from './images/animations.js';
import { bytesOf, textAt } from './images/bytes.js';
import { decode } from './images/decode.js';
import { bareSvg } from './images/svg.js';
import { webImageOf, type WebImage } from './images/web-image.js';
import { readHeic } from './photos/heic.js';
import { depthInJpeg } from './photos/jpeg-depth.js';

export interface ReadImage {
  readonly kind: 'image';
  readonly name: string;
  readonly image: WebImage;
  /** The original's. */
  readonly widthPx: number;
  /** Whether it is in a format that cameras write. */
  readonly isPhoto?: boolean;
  /** The depth that the file holds. */
  readonly map?: WebImage;
  readonly depthProblem?: string;
}

export interface ReadArtwork {
  readonly kind: 'artwork';
  readonly name: string;
  readonly artwork: Artwork;
}

export interface Refused {
  readonly kind: 'refused';
  readonly name: string;
  readonly problem: string;
}

export type Reading = ReadImage | ReadArtwork | Refused;

const MOST_MEGABYTES = 25;
const HEAD_BYTES = 64;
const HEIC_BRANDS = ['heic', 'heix', 'heim', 'heis', 'hevc', 'hevx'];

function formatOf(head: string, name: string): 'psd' | 'ora' | 'heic' | 'jpeg' | 'other' {
  if (head.startsWith('8BPS')) return 'psd';
  // One that was unpacked and zipped again no longer starts with its type.
  if (head.startsWith('PK') && (head.includes('image/openraster') || name.toLowerCase().endsWith('.ora'))) return 'ora';
  if (head.startsWith('ftyp', 4) && HEIC_BRANDS.some((brand) => head.includes(brand))) return 'heic';
  return head.startsWith('\xff\xd8') ? 'jpeg' : 'other';
}

async function readPlainImage(file: File): Promise<Pick<ReadImage, 'image' | 'widthPx'>> {
  const bytes = await bytesOf(file);
  // Browsers tell every other format by its first bytes, but SVG only by its type.
  const bitmap = await decode(new Blob([bytes], { type: 'image/png' }));
  if (bitmap) {
    const animation = bareAnimation(bytes);
    return { image: animation ? { blob: animation } : await webImageOf(bitmap), widthPx: bitmap.naturalWidth };
  }
  const svg = await bareSvg(bytes);
  const drawing = svg && (await decode(svg));
  if (drawing) return { image: { blob: svg }, widthPx: drawing.naturalWidth };
  throw new FileProblem(
    'damaged, or not an image that this browser reads (try PNG, JPEG, WebP, SVG, HEIC, PSD or ORA)',
  );
}

async function read(file: File, name: string, wantsDepth: boolean): Promise<Reading> {
  const head = await bytesOf(file.slice(0, HEAD_BYTES)).catch(() => undefined);
  if (!head) throw new FileProblem('unreadable');
  if (head.length === 0) throw new FileProblem('empty');
  const format = formatOf(textAt(head, 0, HEAD_BYTES), name);
  if (format === 'psd' || format === 'ora') return { kind: 'artwork', name, artwork: await readArtwork(file, format) };

  checkFileSize(file, MOST_MEGABYTES);
  if (format === 'heic') {
    const { image, map } = await readHeic(file);
    return { kind: 'image', name, image, map, widthPx: image.raster?.natural.width ?? 0, isPhoto: true };
  }
  const isPhoto = format === 'jpeg';
  const [plain, depth] = await Promise.all([
    readPlainImage(file),
    isPhoto && wantsDepth ? depthInJpeg(file) : undefined,
  ]);
  return { kind: 'image', name, ...plain, isPhoto, map: depth?.map, depthProblem: depth?.problem };
}

/** Never rejects. The search of a JPEG for depth takes time, so it is made only if that is wanted. */
export async function readFile(file: File, { wantsDepth }: { wantsDepth: boolean }): Promise<Reading> {
  const name = plainText(file.name);
  try {
    return await read(file, name, wantsDepth);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const problem = error instanceof FileProblem ? cause : `damaged, or too large for this device (${cause})`;
    return { kind: 'refused', name, problem };
  }
}
