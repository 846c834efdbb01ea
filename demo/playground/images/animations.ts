// A canvas would keep one frame of an animation, so these files are copied instead, without their metadata.
import { textAt, viewOf, type Bytes } from './bytes.js';
import { pngChunks, pngOf } from './png.js';

const PNG_PICTURE_CHUNKS = new Set('IHDR PLTE tRNS gAMA cHRM sRGB iCCP acTL fcTL fdAT IDAT IEND'.split(' '));

function animatedPng(bytes: Bytes): Blob | undefined {
  const chunks = pngChunks(bytes);
  if (!chunks.some(({ type }) => type === 'acTL')) return undefined;
  return pngOf(chunks.filter(({ type }) => PNG_PICTURE_CHUNKS.has(type)));
}

const WEBP_PICTURE_CHUNKS = new Set(['ICCP', 'ANIM', 'ANMF']);
const WEBP_FIRST_CHUNK_AT = 12;
/** With the first chunk, which holds the flags. */
const WEBP_HEAD_BYTES = 30;
const WEBP_FLAGS_AT = 20;
const WEBP_FLAGS = { animation: 0x02, xmp: 0x04, exif: 0x08 };

function animatedWebp(original: Bytes): Blob | undefined {
  const flags = original[WEBP_FLAGS_AT] ?? 0;
  if (textAt(original, WEBP_FIRST_CHUNK_AT, 4) !== 'VP8X' || !(flags & WEBP_FLAGS.animation)) return undefined;
  const bytes = original.slice();
  const parts = [bytes.subarray(0, WEBP_HEAD_BYTES)];
  let start = WEBP_HEAD_BYTES;
  while (start + 8 <= bytes.length) {
    const length = viewOf(bytes).getUint32(start + 4, true);
    const end = start + 8 + length + (length % 2);
    if (WEBP_PICTURE_CHUNKS.has(textAt(bytes, start, 4))) parts.push(bytes.subarray(start, end));
    start = end;
  }
  const size = parts.reduce((sum, { length }) => sum + length, 0);
  viewOf(bytes).setUint32(4, size - 8, true);
  bytes[WEBP_FLAGS_AT] = flags & ~(WEBP_FLAGS.xmp | WEBP_FLAGS.exif);
  return new Blob(parts, { type: 'image/webp' });
}

const GIF = { headBytes: 13, frameHeadBytes: 10, extension: 0x21, frame: 0x2c, timing: 0xf9, end: 0x3b };

function paletteBytes(flags = 0): number {
  const hasPalette = flags & 0x80;
  return hasPalette ? 3 * 2 ** ((flags & 7) + 1) : 0;
}

/** Data in a GIF is a run of blocks, each led by its length, up to an empty one. */
function endOfBlocks(bytes: Bytes, start: number): number {
  let at = start;
  while (bytes[at]) at += 1 + bytes[at]!;
  return at + 1;
}

function animatedGif(bytes: Bytes): Blob | undefined {
  let start = GIF.headBytes + paletteBytes(bytes[10]);
  const parts = [bytes.subarray(0, start)];
  let frames = 0;
  while (bytes[start] === GIF.extension || bytes[start] === GIF.frame) {
    const isFrame = bytes[start] === GIF.frame;
    const headBytes = isFrame ? GIF.frameHeadBytes + paletteBytes(bytes[start + 9]) + 1 : 2;
    const end = endOfBlocks(bytes, start + headBytes);
    const isLoopCount = textAt(bytes, start + 3, 8) === 'NETSCAPE';
    if (isFrame || isLoopCount || bytes[start + 1] === GIF.timing) parts.push(bytes.subarray(start, end));
    if (isFrame) frames++;
    start = end;
  }
  return frames > 1 ? new Blob([...parts, Uint8Array.of(GIF.end)], { type: 'image/gif' }) : undefined;
}

/** Undefined unless this is an animated PNG, WebP or GIF. */
export function bareAnimation(bytes: Bytes): Blob | undefined {
  if (textAt(bytes, 1, 3) === 'PNG') return animatedPng(bytes);
  if (textAt(bytes, 8, 4) === 'WEBP') return animatedWebp(bytes);
  if (textAt(bytes, 0, 4) === 'GIF8') return animatedGif(bytes);
  return undefined;
}
