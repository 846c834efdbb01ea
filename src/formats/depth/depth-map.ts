import { hasTag, type Bytes } from '../bytes.js';
import { badImageError, checkImageSize } from '../image/decode-bitmap.js';
import { decodeRawValues } from '../image/decode-pixels.js';
import { imageSize, type Size } from '../image/image-size.js';
import { fitWithin, resizeImage, takePixels } from '../image/resize-image.js';
import { decodeAsStored, fileBytesOf, type NamedImage } from '../image/stored-bitmap.js';
import { nearnessOf, type DepthScale } from '../photo/nearness.js';
import { UPRIGHT, type Orientation } from '../photo/orientation.js';
import { TemporaryError } from '../problems.js';
import { gridOfRed, rangeOf, type Grid } from './grid.js';

/** Depth changes slowly, and its edges are found again from the picture, so a larger map would gain nothing. */
export const MAX_MAP_PX = 1024;

const PNG_BIT_DEPTH_AT = 24;
/** Channels this close count as grey, which allows for lossy compression and a slight tint. */
const GREY_TOLERANCE = 12;
const MAX_COLOURED_FRACTION = 0.02;
/** At the default strength, a smaller range moves nothing by more than a pixel or two against the rest. */
const MIN_RANGE = 0.05;

/** `unknown` is a colour image on no known scale, of which the red channel is read. */
export type DepthEncoding = 'grey' | '16-bit' | 'colour-scale' | 'unknown';

export interface DepthMap {
  /** From 0 for the farthest to 1 for the nearest, as the file stores its pixels. */
  nearness: Grid;
  orientation: Orientation;
  /** The file's size, before `orientation` is applied. */
  size: Size;
  encoding: DepthEncoding;
}

export interface DepthMapOptions {
  scale: DepthScale;
  /** Larger maps are sampled down to this many pixels on the longer side. */
  maxPx?: number;
  signal?: AbortSignal;
}

/** Reads a depth map in any supported encoding. Throws a BundleError. */
export async function decodeDepthMap(file: NamedImage, options: DepthMapOptions): Promise<DepthMap> {
  const bytes = await fileBytesOf(file);
  const is16Bit = hasTag(bytes, 12, 'IHDR') && bytes[PNG_BIT_DEPTH_AT] === 16;
  let map = await (is16Bit ? decode16Bit : decode8Bit)(file, bytes, options);
  if (is16Bit && hasColourChannels(bytes)) {
    const inColour = await decode8Bit(file, bytes, options);
    if (inColour.encoding !== 'grey') map = inColour;
  }
  const { values } = map.nearness;
  for (let at = 0; at < values.length; at++) values[at] = nearnessOf(values[at]!, options.scale);
  return map;
}

export function isFlat({ nearness }: DepthMap): boolean {
  const [min, max] = rangeOf(nearness.values);
  return max - min < MIN_RANGE;
}

async function decode16Bit(
  { name }: NamedImage,
  bytes: Bytes,
  { scale, maxPx = MAX_MAP_PX, signal }: DepthMapOptions,
): Promise<DepthMap> {
  const size = await imageSize(bytes);
  if (!size || size.includes(0)) throw badImageError(name);
  checkImageSize(size, name);
  const { decodePng16, normalise } = await import('./decode-16-bit.js').catch(decoderUnavailable(name));
  const nearness = await decodePng16(bytes, fitWithin(size, maxPx), signal);
  if (!nearness) throw badImageError(name);
  // Where metadata gives the distances of black and white, the values mean what they say.
  if (scale.distanceRatio === 1) normalise(nearness, scale.near);
  return { nearness, orientation: UPRIGHT, size, encoding: '16-bit' };
}

async function decode8Bit(
  file: NamedImage,
  bytes: Bytes,
  { maxPx = MAX_MAP_PX, signal }: DepthMapOptions,
): Promise<DepthMap> {
  const { bitmap, orientation } = await decodeAsStored(file, bytes, decodeRawValues, signal);
  const size: Size = [bitmap.width, bitmap.height];
  const resizing = resizeImage(bitmap, fitWithin(size, maxPx), { isNearest: true, signal });
  const pixels = takePixels(await resizing.finally(() => bitmap.close()));
  if (isGrey(pixels)) return { nearness: gridOfRed(pixels), orientation, size, encoding: 'grey' };

  const { decodeColourScale } = await import('./colour-scales.js').catch(decoderUnavailable(file.name));
  const decoded = await decodeColourScale(pixels, signal);
  return { nearness: decoded ?? gridOfRed(pixels), orientation, size, encoding: decoded ? 'colour-scale' : 'unknown' };
}

function hasColourChannels(png: Bytes): boolean {
  const colourType = png[PNG_BIT_DEPTH_AT + 1];
  return colourType === 2 || colourType === 6;
}

function isGrey({ width, height, data }: ImageData): boolean {
  let coloured = 0;
  for (let at = 0; at < data.length; at += 4) {
    const red = data[at]!;
    if (Math.max(Math.abs(data[at + 1]! - red), Math.abs(data[at + 2]! - red)) > GREY_TOLERANCE) coloured++;
  }
  return coloured <= MAX_COLOURED_FRACTION * width * height;
}

function decoderUnavailable(file: string): () => never {
  return () => {
    throw new TemporaryError('network', file, 'the script that decodes this kind of map could not be downloaded');
  };
}
