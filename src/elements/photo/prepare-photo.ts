import { MAX_MAP_PX } from '../../formats/depth/depth-map.js';
import { greyPixels } from '../../formats/depth/grid.js';
import type { Size } from '../../formats/image/image-size.js';
import { fitWithin, freeCanvas, pixelsOf } from '../../formats/image/resize-image.js';
import type { NamedImage } from '../../formats/image/stored-bitmap.js';
import { BundleError, type BundleWarning } from '../../formats/problems.js';
import { decodePhoto } from './decode-photo.js';

const DEFAULT_SIZE_PX = 2048;
const JPEG_QUALITY = 0.85;
const OPAQUE = 255;

export interface PreparePhotoOptions {
  /** A depth map: grey, in a colour scale, or a 16-bit PNG. Without it, the depth inside the JPEG is used. */
  depth?: Blob | ImageData;
  /** Which end of `depth` is near. White by default. */
  near?: 'white' | 'black';
  /** The most pixels that the picture's longer side may have. 2048 by default. */
  maxSize?: number;
}

export interface PreparedPhoto {
  /** A JPEG in sRGB, or a PNG if the original has transparent parts. */
  picture: Blob;
  /** A PNG in which white is near, with its edges moved to the picture's outlines. */
  depth: Blob;
  /** Of `picture`, in pixels. */
  width: number;
  height: number;
  warnings: BundleWarning[];
}

/**
 * Turns an original photo into the two files to publish with `<xl-photo>`: upright, of a size fit for the web, and with
 * none of the original's metadata. Rejects with a `BundleError`, whose code is `missing-file` if there is no depth.
 */
export function preparePhoto(original: Blob | ImageData, options: PreparePhotoOptions = {}): Promise<PreparedPhoto> {
  return preparePhotoWithMatte(original, { ...options, matte: undefined });
}

/** As `preparePhoto`, with an upright portrait matte that did not come inside a JPEG. */
export async function preparePhotoWithMatte(
  original: Blob | ImageData,
  { depth, near = 'white', maxSize = DEFAULT_SIZE_PX, matte }: PreparePhotoOptions & { matte?: ImageData },
): Promise<PreparedPhoto> {
  if (!(maxSize >= 1)) throw new RangeError(`maxSize must be 1 or more, not ${maxSize}.`);
  const files = { picture: named(original, 'picture'), depth: depth && named(depth, 'depth'), near, matte };
  const sizesFor = (size: Size): { picture: Size; map: Size } => ({
    picture: fitWithin(size, maxSize),
    map: fitWithin(size, Math.min(maxSize, MAX_MAP_PX)),
  });
  const { picture, map, warnings } = await decodePhoto(files, { sizesFor });
  const { width, height } = picture.canvas;
  const { name } = files.picture;
  return {
    picture: await encode(picture, isOpaque(picture) ? 'image/jpeg' : 'image/png', name),
    depth: await encode(canvasOf(greyPixels(map.nearness)), 'image/png', name),
    width,
    height,
    warnings,
  };
}

function named(image: Blob | ImageData, role: string): NamedImage {
  const given: Partial<File & ImageData> = Object(image);
  if (!given.arrayBuffer && !given.data) throw new BundleError('unreadable', role, 'expected a Blob or an ImageData');
  return { name: given.name || role, image };
}

function canvasOf(pixels: ImageData): CanvasRenderingContext2D {
  const { width, height } = pixels;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  context.putImageData(pixels, 0, 0);
  return context;
}

function isOpaque(context: CanvasRenderingContext2D): boolean {
  const { data } = pixelsOf(context);
  for (let alpha = 3; alpha < data.length; alpha += 4) {
    if (data[alpha] !== OPAQUE) return false;
  }
  return true;
}

/** Frees the canvas afterwards. */
async function encode(context: CanvasRenderingContext2D, type: string, name: string): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, type, JPEG_QUALITY));
  freeCanvas(context);
  if (!blob) throw new BundleError('limit-image', name, 'too large for this browser to encode');
  return blob;
}
