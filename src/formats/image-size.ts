import { bytesOf, uint, uintBigEndian } from './bytes.js';

export type Size = [width: number, height: number];

const HEAD_BYTES = 4096;

/** Reads the size from the header of a PNG, GIF, BMP, WebP, AVIF or JPEG, whatever the file is called. */
export async function imageSize(blob: Blob): Promise<Size | undefined> {
  const bytes = await bytesOf(blob, 0, HEAD_BYTES);
  const head = String.fromCharCode(...bytes);
  const pair = (at: number, size: number, read = uint): Size => [read(bytes, at, size), read(bytes, at + size, size)];
  const has = (text: string, at = 0): boolean => head.startsWith(text, at);

  if (has('PNG', 1)) return pair(16, 4, uintBigEndian);
  if (has('GIF8')) return pair(6, 2);
  // The oldest BMP header has short fields; in later ones a negative height means top row first.
  if (has('BM')) return bytes[14] === 12 ? pair(18, 2) : (pair(18, 4).map((side) => Math.abs(side | 0)) as Size);
  if (has('WEBPVP8X', 8)) return pair(24, 3).map((side) => side + 1) as Size;
  if (has('WEBPVP8 ', 8)) return pair(26, 2).map((side) => side & 0x3fff) as Size;
  if (has('WEBPVP8L', 8)) return [0, 14].map((shift) => ((uint(bytes, 21, 4) >> shift) & 0x3fff) + 1) as Size;
  if (has('ftyp', 4)) {
    // Tiles and thumbnails have sizes too.
    const sizes = [...head.matchAll(/ispe/g)].map(({ index }) => pair(index + 8, 4, uintBigEndian));
    return sizes.sort((a, b) => Math.max(...b) - Math.max(...a))[0];
  }
  return has('\xff\xd8') ? jpegSize(await bytesOf(blob, 0, 2 ** 22)) : undefined;
}

function jpegSize(bytes: Uint8Array): Size | undefined {
  for (let at = 2; at < bytes.length;) {
    const marker = bytes[at + 1]!;
    if (bytes[at] !== 0xff || marker === 0xff) at++;
    // Baseline, extended and progressive frames: the kinds that browsers decode.
    else if (marker >= 0xc0 && marker <= 0xc2) return [7, 5].map((to) => uintBigEndian(bytes, at + to, 2)) as Size;
    else at += 2 + uintBigEndian(bytes, at + 2, 2);
  }
  return undefined;
}
