import type { Bytes } from '../../formats/bytes.js';
import { decodeDepthMap, isFlat, type DepthMap, type DepthMapOptions } from '../../formats/depth/depth-map.js';
import { resampleGrid, type Grid } from '../../formats/depth/grid.js';
import { decodeColours } from '../../formats/image/decode-pixels.js';
import { isHeic } from '../../formats/image/heic.js';
import type { Size } from '../../formats/image/image-size.js';
import { resizeImage, takePixels } from '../../formats/image/resize-image.js';
import { decodeAsStored, fileBytesOf, type NamedImage } from '../../formats/image/stored-bitmap.js';
import { embeddedDepth, embeddedMatte } from '../../formats/photo/embedded-depth.js';
import { WHITE_NEAR, type DepthScale } from '../../formats/photo/nearness.js';
import { UPRIGHT, uprightSize, type Orientation } from '../../formats/photo/orientation.js';
import { BundleError, hasCode, warningAt, type BundleWarning } from '../../formats/problems.js';
import { snapEdges, type SnappedMap } from './edges/snap-edges.js';

/** Aspect ratios that differ by less than this fraction count as the same. */
const SHAPE_TOLERANCE = 0.02;

export interface PhotoFiles {
  picture: NamedImage;
  /** Without it, the map inside the picture is used. */
  depth: NamedImage | undefined;
  /** Of `depth`. */
  near: DepthScale['near'];
  /** An upright portrait matte. Without it, the one inside the picture is used, if there is one. */
  matte?: ImageData;
}

export interface PhotoDecodeOptions {
  /** The sizes to make, given that of the upright original. */
  sizesFor(original: Size): { picture: Size; map: Size };
  colourSpace?: PredefinedColorSpace;
  signal?: AbortSignal;
}

/** All upright. */
export interface DecodedPhoto {
  /** The caller frees its canvas. */
  picture: CanvasRenderingContext2D;
  /** The picture at the size of `map`. */
  smallPicture: ImageData;
  map: SnappedMap;
  warnings: BundleWarning[];
}

/** Decodes a picture and its map, and moves the map's edges to the picture's outlines. Throws a BundleError. */
export async function decodePhoto(
  files: PhotoFiles,
  { sizesFor, colourSpace, signal }: PhotoDecodeOptions,
): Promise<DecodedPhoto> {
  const bytes = await fileBytesOf(files.picture);
  const { bitmap, orientation } = await decodeAsStored(files.picture, bytes, decodeColours, signal);
  try {
    const originalSize = uprightSize(bitmap, orientation);
    const sizes = sizesFor(originalSize);
    const original = { name: files.picture.name, bytes, orientation, size: originalSize };
    const mapOptions = { scale: { ...WHITE_NEAR, near: files.near }, maxPx: Math.max(...sizes.map), signal };
    const map = await (files.depth ? givenMap(files.depth, original, mapOptions) : embeddedMap(original, mapOptions));
    const picture = await resizeImage(bitmap, sizes.picture, { orientation, colourSpace, signal });
    // It may take hundreds of megabytes.
    bitmap.close();

    const smallPicture = takePixels(await resizeImage(picture.canvas, sizes.map, { colourSpace, signal }));
    const snapInput = {
      picture: smallPicture,
      nearness: await resampleGrid(map.nearness, map.orientation, sizes.map, signal),
      matte: await readMatte(files.matte, original, sizes.map, signal),
      texelPx: sizes.map[0] / uprightSize(map.nearness, map.orientation)[0],
    };
    const warnings = problemsOf(map, originalSize).map((cause) =>
      warningAt((files.depth ?? files.picture).name, cause),
    );
    return { picture, smallPicture, map: await snapEdges(snapInput, signal), warnings };
  } finally {
    bitmap.close();
  }
}

interface Original {
  name: string;
  bytes: Bytes;
  orientation: Orientation;
  /** Upright. */
  size: Size;
}

async function givenMap(file: NamedImage, original: Original, options: DepthMapOptions): Promise<DepthMap> {
  const asGiven = await decodeDepthMap(file, options);
  // Some tools ignore EXIF, and make a map of the pixels as they are stored. Its aspect ratio shows that.
  const rotated = { ...asGiven, orientation: original.orientation };
  return !hasShape(asGiven, original.size) && hasShape(rotated, original.size) ? rotated : asGiven;
}

async function embeddedMap({ name, bytes, orientation }: Original, options: DepthMapOptions): Promise<DepthMap> {
  const depth = embeddedDepth(bytes);
  if (!depth) {
    const cause = isHeic(bytes)
      ? "a HEIC image, whose depth only xl-stack's playground can read; convert it there, or give it a depth map"
      : 'holds no depth map; give it one, or use the original of a portrait photo, as edited copies lose it';
    throw new BundleError('missing-file', name, cause);
  }
  try {
    const map = await decodeDepthMap({ name, image: new Blob([depth.bytes]) }, { ...options, scale: depth.scale });
    return { ...map, orientation };
  } catch (error) {
    if (hasCode(error, 'bad-image')) throw new BundleError('bad-image', name, 'the depth map inside it is damaged');
    throw error;
  }
}

async function readMatte(
  given: ImageData | undefined,
  { name, bytes, orientation }: Original,
  size: Size,
  signal: AbortSignal | undefined,
): Promise<Grid | undefined> {
  const embedded = embeddedMatte(bytes);
  const image = given ?? (embedded && new Blob([embedded]));
  if (!image) return undefined;
  // The photo works without its matte, so a damaged one is no error.
  const options = { scale: WHITE_NEAR, maxPx: Math.max(...size), signal };
  const matte = await decodeDepthMap({ name, image }, options).catch(() => undefined);
  return matte && resampleGrid(matte.nearness, given ? UPRIGHT : orientation, size, signal);
}

function uprightSizeOf({ size: [width, height], orientation }: DepthMap): Size {
  return uprightSize({ width, height }, orientation);
}

function hasShape(map: DepthMap, [width, height]: Size): boolean {
  const [mapWidth, mapHeight] = uprightSizeOf(map);
  // The sides of a small map are rounded to whole pixels.
  const tolerance = Math.max(SHAPE_TOLERANCE, 1 / Math.max(mapWidth, mapHeight, 16));
  return Math.abs(Math.log((mapWidth * height) / (mapHeight * width))) <= tolerance;
}

/** At most one, since each usually means that the wrong file was given. */
function problemsOf(map: DepthMap, pictureSize: Size): string[] {
  if (map.encoding === 'unknown') {
    return ["the map's colours are on no known colour scale, so only red is read; save it in grey"];
  }
  if (!hasShape(map, pictureSize)) {
    const [mapText, pictureText] = [uprightSizeOf(map), pictureSize].map((size) => size.join(' × '));
    return [`the map's shape (${mapText}) does not match the picture's (${pictureText}), so it is stretched to fit`];
  }
  return isFlat(map) ? ['the map is flat, or nearly so, and the picture will slide as one sheet'] : [];
}
