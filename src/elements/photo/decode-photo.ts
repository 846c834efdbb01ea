import { bytesOf } from '../../formats/bytes.js';
import { checkImageSize } from '../../formats/image/decode-image.js';
import { embeddedDepth } from '../../formats/photo/embedded-depth.js';
import type { DepthScale } from '../../formats/photo/nearness.js';
import { storedImage, UPRIGHT, uprightSize, type Orientation } from '../../formats/photo/orientation.js';
import { BundleError, hasCode, warningAt, type BundleWarning } from '../../formats/problems.js';
import type { Size } from '../../formats/image/image-size.js';
import { checkLimit } from '../../formats/limits.js';
import { decodeColours, decodeRawValues } from '../../formats/image/decode-pixels.js';

/** Shapes that differ by less than this share count as the same. */
const SHAPE_TOLERANCE = 0.02;

export interface NamedImage {
  /** For messages. */
  name: string;
  image: Blob | ImageData;
}

export interface PhotoFiles {
  picture: NamedImage;
  /** Without it, the map inside the picture is used. */
  depth: NamedImage | undefined;
  /** Of `depth`. */
  near: DepthScale['near'];
}

/** Pixels as they are stored, and the rotation that makes them upright. */
export interface DecodedImage {
  name: string;
  bitmap: ImageBitmap;
  orientation: Orientation;
}

export interface DecodedPhoto {
  picture: DecodedImage;
  map: DecodedImage;
  scale: DepthScale;
  warnings: BundleWarning[];
}

export function sizeOf({ bitmap, orientation }: DecodedImage): Size {
  return uprightSize(bitmap, orientation);
}

/** Decodes a picture and its map for `use`, and closes them afterwards. Throws a BundleError. */
export async function withDecodedPhoto<Result>(
  files: PhotoFiles,
  signal: AbortSignal | undefined,
  use: (photo: DecodedPhoto) => Promise<Result>,
): Promise<Result> {
  const opened: DecodedImage[] = [];
  try {
    const picture = await decode(files.picture, decodeColours, signal);
    opened.push(picture);
    const { map, scale } = files.depth
      ? await givenMap(files.depth, files.near, picture, signal)
      : await embeddedMap(files.picture, picture.orientation, signal);
    opened.push(map);
    return await use({ picture, map, scale, warnings: shapeWarnings(map, picture) });
  } finally {
    for (const { bitmap } of opened) bitmap.close();
  }
}

async function decode(
  { name, image }: NamedImage,
  decodeFile: typeof decodeRawValues,
  signal: AbortSignal | undefined,
): Promise<DecodedImage> {
  // Duck typing, since a value may come from another frame.
  if ('data' in image) {
    checkImageSize([image.width, image.height], name);
    return { name, bitmap: await createImageBitmap(image), orientation: UPRIGHT };
  }
  checkLimit('packed', image.size, name);
  const { blob, orientation } = storedImage(await bytesOf(image), image);
  return { name, bitmap: await decodeFile(blob, name, { signal }), orientation };
}

type ScaledMap = Pick<DecodedPhoto, 'map' | 'scale'>;

async function givenMap(
  file: NamedImage,
  near: DepthScale['near'],
  picture: DecodedImage,
  signal: AbortSignal | undefined,
): Promise<ScaledMap> {
  const asGiven = await decode(file, decodeRawValues, signal);
  // Some tools ignore EXIF, and make a map of the pixels as they are stored. Its shape gives it away.
  const turned = { ...asGiven, orientation: picture.orientation };
  const needsTurning = !haveSameShape(asGiven, picture) && haveSameShape(turned, picture);
  return { map: needsTurning ? turned : asGiven, scale: { near, distanceRatio: 1 } };
}

async function embeddedMap(
  { name, image }: NamedImage,
  orientation: Orientation,
  signal: AbortSignal | undefined,
): Promise<ScaledMap> {
  const depth = 'data' in image ? undefined : embeddedDepth(await bytesOf(image));
  if (!depth) {
    const cause = 'holds no depth map; give it one, or use the original of a portrait photo, as edited copies lose it';
    throw new BundleError('missing-file', name, cause);
  }
  try {
    const map = await decode({ name, image: new Blob([depth.bytes]) }, decodeRawValues, signal);
    return { map: { ...map, orientation }, scale: depth.scale };
  } catch (error) {
    if (hasCode(error, 'bad-image')) throw new BundleError('bad-image', name, 'the depth map inside it is damaged');
    throw error;
  }
}

function haveSameShape(map: DecodedImage, picture: DecodedImage): boolean {
  const [mapWidth, mapHeight] = sizeOf(map);
  const [width, height] = sizeOf(picture);
  // The sides of a small map are rounded to whole pixels.
  const tolerance = Math.max(SHAPE_TOLERANCE, 1 / Math.max(mapWidth, mapHeight, 16));
  return Math.abs(Math.log((mapWidth * height) / (mapHeight * width))) <= tolerance;
}

function shapeWarnings(map: DecodedImage, picture: DecodedImage): BundleWarning[] {
  if (haveSameShape(map, picture)) return [];
  const [mapSize, pictureSize] = [map, picture].map((image) => sizeOf(image).join(' × '));
  const cause = `the map's shape (${mapSize}) does not match the picture's (${pictureSize}), so it is stretched to fit`;
  return [warningAt(map.name, cause)];
}
