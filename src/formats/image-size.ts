import { bytesOf, tagAt, uint, uintBigEndian } from './bytes.js';

export type Size = [width: number, height: number];

const HEAD_BYTES = 4096;
const JPEG_HEAD_BYTES = 2 ** 22;
const JPEG_MARKER_PREFIX = 0xff;
/** Baseline, extended and progressive frames: the kinds that browsers decode. */
const JPEG_FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const OS2_BMP_HEADER_BYTES = 12;
const WEBP_SIDE_BITS = 14;
const WEBP_SIDE_MASK = 2 ** WEBP_SIDE_BITS - 1;

/** Reads the size from the header of a PNG, GIF, BMP, WebP, AVIF or JPEG, whatever the file is called. */
export async function imageSize(blob: Blob): Promise<Size | undefined> {
  const head = await bytesOf(blob, 0, HEAD_BYTES);
  const has = (signature: string, at: number): boolean => tagAt(head, at, signature.length) === signature;

  if (has('PNG', 1)) return sidesAt(head, 16, 4, uintBigEndian);
  if (has('GIF8', 0)) return sidesAt(head, 6, 2);
  if (has('BM', 0)) return bmpSize(head);
  if (has('WEBP', 8)) return webpSize(head);
  if (has('ftyp', 4)) return avifSize(head);
  if (has('\xff\xd8', 0)) return jpegSize(await bytesOf(blob, 0, JPEG_HEAD_BYTES));
  return undefined;
}

/** A width and then a height, each `sideBytes` long. */
function sidesAt(bytes: Uint8Array, at: number, sideBytes: number, read = uint): Size {
  return [read(bytes, at, sideBytes), read(bytes, at + sideBytes, sideBytes)];
}

function bmpSize(head: Uint8Array): Size {
  const headerBytes = head[14];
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
function avifSize(head: Uint8Array): Size | undefined {
  const boxes = [...tagAt(head, 0, head.length).matchAll(/ispe/g)];
  const sizes = boxes.map(({ index }) => sidesAt(head, index + 8, 4, uintBigEndian));
  const [largest] = sizes.sort((a, b) => Math.max(...b) - Math.max(...a));
  return largest;
}

function jpegSize(bytes: Uint8Array): Size | undefined {
  let at = 2;
  while (at < bytes.length) {
    const marker = uint(bytes, at + 1, 1);
    const isPadding = bytes[at] !== JPEG_MARKER_PREFIX || marker === JPEG_MARKER_PREFIX;
    if (isPadding) {
      at++;
    } else if (JPEG_FRAME_MARKERS.includes(marker)) {
      const [height, width] = sidesAt(bytes, at + 5, 2, uintBigEndian);
      return [width, height];
    } else {
      const segmentBytes = uintBigEndian(bytes, at + 2, 2);
      at += 2 + segmentBytes;
    }
  }
  return undefined;
}
