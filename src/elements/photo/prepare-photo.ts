import type { Size } from '../../formats/image/image-size.js';
import { nearnessOf, type DepthScale } from '../../formats/photo/nearness.js';
import { uprightSize } from '../../formats/photo/orientation.js';
import { BundleError, type BundleWarning } from '../../formats/problems.js';
import { sizeOf, withDecodedPhoto, type DecodedImage, type NamedImage } from './decode-photo.js';
import { fitWithin, MAX_MAP_PX } from './sizes.js';

const DEFAULT_SIZE_PX = 2048;
const JPEG_QUALITY = 0.85;
const OPAQUE = 255;

export interface PreparePhotoOptions {
  /** A depth map. Without it, the depth inside the JPEG is used. */
  depth?: Blob | ImageData;
  /** Which end of `depth` is near. White by default. */
  near?: 'white' | 'black';
  /** The most pixels that the picture's longer side may have. 2048 by default. */
  maxSize?: number;
}

export interface PreparedPhoto {
  /** A JPEG in sRGB, or a PNG if the original has transparent parts. */
  picture: Blob;
  /** A PNG in which white is near. */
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
export async function preparePhoto(
  original: Blob | ImageData,
  { depth, near = 'white', maxSize = DEFAULT_SIZE_PX }: PreparePhotoOptions = {},
): Promise<PreparedPhoto> {
  if (!(maxSize >= 1)) throw new RangeError(`maxSize must be 1 or more, not ${maxSize}.`);
  const files = { picture: named(original, 'picture'), depth: depth && named(depth, 'depth'), near };
  return withDecodedPhoto(files, undefined, async ({ picture, map, scale, warnings }) => {
    const [width, height] = fitWithin(sizeOf(picture), maxSize);
    const mapSize = fitWithin([width, height], Math.min(Math.max(...sizeOf(map)), MAX_MAP_PX));
    const pictureCanvas = drawUpright(picture, [width, height]);
    const mapCanvas = drawUpright(map, mapSize);
    convertToNearness(mapCanvas, scale);
    return {
      picture: await encode(pictureCanvas, isOpaque(pictureCanvas) ? 'image/jpeg' : 'image/png', picture.name),
      depth: await encode(mapCanvas, 'image/png', map.name),
      width,
      height,
      warnings,
    };
  });
}

function named(image: Blob | ImageData, role: string): NamedImage {
  const given: Partial<File & ImageData> = Object(image);
  if (!given.arrayBuffer && !given.data) throw new BundleError('unreadable', role, 'expected a Blob or an ImageData');
  return { name: given.name || role, image };
}

function drawUpright({ bitmap, orientation }: DecodedImage, [width, height]: Size): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const [storedWidth, storedHeight] = uprightSize(canvas, orientation);
  context.imageSmoothingQuality = 'high';
  context.setTransform(...orientation, width / 2, height / 2);
  context.drawImage(bitmap, -storedWidth / 2, -storedHeight / 2, storedWidth, storedHeight);
  return context;
}

function pixelsOf(context: CanvasRenderingContext2D): ImageData {
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

function isOpaque(context: CanvasRenderingContext2D): boolean {
  const { data } = pixelsOf(context);
  for (let alpha = 3; alpha < data.length; alpha += 4) {
    if (data[alpha] !== OPAQUE) return false;
  }
  return true;
}

function convertToNearness(context: CanvasRenderingContext2D, scale: DepthScale): void {
  const pixels = pixelsOf(context);
  const { data } = pixels;
  for (let red = 0; red < data.length; red += 4) {
    data.fill(255 * nearnessOf(data[red]! / 255, scale), red, red + 3);
    data[red + 3] = OPAQUE;
  }
  context.putImageData(pixels, 0, 0);
}

async function encode({ canvas }: CanvasRenderingContext2D, type: string, name: string): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, JPEG_QUALITY));
  if (!blob) throw new BundleError('limit-image', name, 'too large for this browser to encode');
  return blob;
}
