import { bytesOf, tagAt, uintBigEndian } from './bytes.js';

const SIGNATURE_BYTES = 8;
/** What a chunk holds besides its data: a length, a type and a checksum. */
const CHUNK_FRAME_BYTES = 12;
const COLOUR_CHUNKS = ['gAMA', 'cHRM', 'sRGB', 'iCCP', 'cICP'];
/** Far more than any tool writes before the pixels. It also ends the walk through a damaged file. */
const MOST_CHUNKS = 999;

/**
 * The parts of a PNG, less the chunks that declare a gamma or a profile; undefined for any other file. Texture tools
 * write them into maps, and WebKit applies them even when it is asked not to.
 */
export async function withoutColourChunks(image: Blob): Promise<BlobPart[] | undefined> {
  const bytes = await bytesOf(image);
  const typeAt = (chunkStart: number): string => tagAt(bytes, chunkStart + 4, 4);
  if (typeAt(SIGNATURE_BYTES) !== 'IHDR') return undefined;

  const parts = [bytes.subarray(0, SIGNATURE_BYTES)];
  let start = SIGNATURE_BYTES;
  for (let count = 0; count < MOST_CHUNKS && start < bytes.length && typeAt(start) !== 'IDAT'; count++) {
    const end = start + CHUNK_FRAME_BYTES + uintBigEndian(bytes, start, 4);
    if (!COLOUR_CHUNKS.includes(typeAt(start))) parts.push(bytes.subarray(start, end));
    start = end;
  }
  return [...parts, bytes.subarray(start)];
}
