// A PNG as a list of chunks.
import { textAt, viewOf, type Bytes } from './bytes.js';

export interface Chunk {
  readonly type: string;
  /** The whole chunk, with its head and its checksum. */
  readonly bytes: Bytes;
}

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;
const CRC_POLYNOMIAL = 0xedb88320;

export function pngChunks(png: Bytes): Chunk[] {
  const chunks: Chunk[] = [];
  let start = SIGNATURE.length;
  while (start + FRAME_BYTES <= png.length) {
    const end = start + FRAME_BYTES + viewOf(png).getUint32(start);
    chunks.push({ type: textAt(png, start + 4, 4), bytes: png.subarray(start, end) });
    start = end;
  }
  return chunks;
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

export function newChunk(type: string, data: Uint8Array): Chunk {
  const bytes = new Uint8Array(FRAME_BYTES + data.length);
  viewOf(bytes).setUint32(0, data.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  viewOf(bytes).setUint32(bytes.length - 4, crc32(bytes.subarray(4, -4)));
  return { type, bytes };
}

export function pngOf(chunks: readonly Chunk[]): Blob {
  return new Blob([SIGNATURE, ...chunks.map(({ bytes }) => bytes)], { type: 'image/png' });
}
