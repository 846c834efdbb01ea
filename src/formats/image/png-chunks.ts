import { tagAt, uintBigEndian } from '../bytes.js';

export interface PngChunk {
  type: string;
  start: number;
  end: number;
}

export const PNG_SIGNATURE_BYTES = 8;
/** What a chunk holds besides its data: a length, a type and a checksum. */
const CHUNK_FRAME_BYTES = 12;
/** Far more than any tool writes before the pixels. It also ends the walk through a damaged file. */
const MAX_CHUNKS = 999;

/** The chunks of a PNG that come before its pixels. */
export function leadingChunks(png: Uint8Array): PngChunk[] {
  const chunks: PngChunk[] = [];
  let start = PNG_SIGNATURE_BYTES;
  while (start < png.length && chunks.length < MAX_CHUNKS) {
    const type = tagAt(png, start + 4, 4);
    if (type === 'IDAT') break;
    const end = start + CHUNK_FRAME_BYTES + uintBigEndian(png, start, 4);
    chunks.push({ type, start, end });
    start = end;
  }
  return chunks;
}
