import { bytesOf, hasTag, sizeOf, tagAt, uint, uintBigEndian, type Content } from '../bytes.js';

export type Size = [width: number, height: number];

const HEAD_BYTES = 256;
/** How much to read at once of a header that has no fixed length. */
const WINDOW_BYTES = 2 ** 18;
const JPEG_MARKER_PREFIX = 0xff;
/** Baseline, extended and progressive frames: the kinds that browsers decode. */
const JPEG_FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const JPEG_SCAN_MARKER = 0xda;
/** From a frame's marker to the end of its width. */
const JPEG_FRAME_BYTES = 9;
const OS2_BMP_HEADER_BYTES = 12;
const LONGEST_BMP_HEADER_BYTES = 124;
const WEBP_SIDE_BITS = 14;
const WEBP_SIDE_MASK = 2 ** WEBP_SIDE_BITS - 1;

/** Reads the size from the header of a PNG, GIF, BMP, WebP, AVIF or JPEG, whatever the file is called. */
export async function imageSize(image: Content): Promise<Size | undefined> {
  const head = await bytesOf(image, 0, HEAD_BYTES);
  if (hasTag(head, 1, 'PNG')) return pngSize(head);
  if (hasTag(head, 0, 'GIF8')) return sidesAt(head, 6, 2);
  if (hasTag(head, 0, 'BM')) return bmpSize(head);
  if (hasTag(head, 8, 'WEBP')) return webpSize(head);
  if (hasTag(head, 4, 'ftyp')) return avifSize(image);
  if (hasTag(head, 0, '\xff\xd8')) return jpegSize(image);
  return undefined;
}

/** A width and then a height, each `sideBytes` long. */
function sidesAt(bytes: Uint8Array, at: number, sideBytes: number, read = uint): Size {
  return [read(bytes, at, sideBytes), read(bytes, at + sideBytes, sideBytes)];
}

function pngSize(head: Uint8Array): Size | undefined {
  // Xcode puts a chunk of its own first, in the PNGs that it packs for iOS.
  const typeAt = hasTag(head, 12, 'CgBI') ? 28 : 12;
  return hasTag(head, typeAt, 'IHDR') ? sidesAt(head, typeAt + 4, 4, uintBigEndian) : undefined;
}

function bmpSize(head: Uint8Array): Size | undefined {
  const headerBytes = uint(head, 14, 4);
  if (headerBytes < OS2_BMP_HEADER_BYTES || headerBytes > LONGEST_BMP_HEADER_BYTES) return undefined;
  if (headerBytes === OS2_BMP_HEADER_BYTES) return sidesAt(head, 18, 2);
  // The sides are signed: a negative height means top row first.
  const [width, height] = sidesAt(head, 18, 4);
  return [Math.abs(width | 0), Math.abs(height | 0)];
}

function webpSize(head: Uint8Array): Size | undefined {
  switch (tagAt(head, 12, 4)) {
    case 'VP8X': {
      const [lastColumn, lastRow] = sidesAt(head, 24, 3);
      return [lastColumn + 1, lastRow + 1];
    }
    case 'VP8 ': {
      const [widthBits, heightBits] = sidesAt(head, 26, 2);
      return [widthBits & WEBP_SIDE_MASK, heightBits & WEBP_SIDE_MASK];
    }
    case 'VP8L': {
      const bits = uint(head, 21, 4);
      const lastColumn = bits & WEBP_SIDE_MASK;
      const lastRow = (bits >> WEBP_SIDE_BITS) & WEBP_SIDE_MASK;
      return [lastColumn + 1, lastRow + 1];
    }
    default:
      return undefined;
  }
}

/** Tiles and thumbnails have an `ispe` box too, so the largest counts. */
async function avifSize(image: Content): Promise<Size | undefined> {
  const meta = await metaBoxOf(image);
  let largest: Size | undefined;
  for (let at = 0; at < meta.length; at++) {
    if (!hasTag(meta, at, 'ispe')) continue;
    const size = sidesAt(meta, at + 8, 4, uintBigEndian);
    if (!largest || Math.max(...size) > Math.max(...largest)) largest = size;
  }
  return largest;
}

/** The box that describes an AVIF's images. It may hold a long colour profile. Without one, the file's beginning. */
async function metaBoxOf(image: Content): Promise<Uint8Array> {
  const bytes = await bytesOf(image, 0, WINDOW_BYTES);
  let start = 0;
  while (start < bytes.length) {
    const end = start + uintBigEndian(bytes, start, 4);
    if (end === start) break;
    // Part of the box may hold only a tile's size.
    if (hasTag(bytes, start + 4, 'meta')) return end > sizeOf(image) ? new Uint8Array() : bytesOf(image, start, end);
    start = end;
  }
  return bytes;
}

/** Steps over the segments before the frame, which hold metadata of any length. */
async function jpegSize(image: Content): Promise<Size | undefined> {
  let bytes = new Uint8Array();
  let bytesStart = 0;
  let position = 2;
  while (position + JPEG_FRAME_BYTES <= sizeOf(image)) {
    if (position + JPEG_FRAME_BYTES > bytesStart + bytes.length) {
      bytesStart = position;
      bytes = await bytesOf(image, position, position + WINDOW_BYTES);
    }
    const at = position - bytesStart;
    const marker = uint(bytes, at + 1, 1);
    if (bytes[at] !== JPEG_MARKER_PREFIX || !opensJpegSegment(marker)) {
      position++;
    } else if (JPEG_FRAME_MARKERS.includes(marker)) {
      const [height, width] = sidesAt(bytes, at + 5, 2, uintBigEndian);
      return [width, height];
    } else if (marker === JPEG_SCAN_MARKER) {
      return undefined;
    } else {
      const segmentBytes = uintBigEndian(bytes, at + 2, 2);
      position += 2 + segmentBytes;
    }
  }
  return undefined;
}

/** False for padding, and for the markers that have no length after them. */
function opensJpegSegment(marker: number): boolean {
  const standsAlone = marker <= 0x01 || (marker >= 0xd0 && marker <= 0xd9);
  return !standsAlone && marker !== JPEG_MARKER_PREFIX;
}
