import { bytesOf, uintBigEndian } from './bytes.js';

/** Far more than any tool writes before the pixels. It also ends the walk through a damaged file. */
const MOST_CHUNKS = 99;

/**
 * The parts of a PNG, less the chunks that declare a gamma or a profile; undefined for any other file. Texture tools
 * write them into maps, and WebKit applies them even when it is asked not to.
 */
export async function withoutColourChunks(image: Blob): Promise<BlobPart[] | undefined> {
  const bytes = await bytesOf(image);
  const typeAt = (chunk: number): string => String.fromCharCode(...bytes.subarray(chunk + 4, chunk + 8));
  // Eight bytes of signature; then each chunk has a length, a type, its data and a checksum.
  if (typeAt(8) !== 'IHDR') return undefined;
  const parts = [bytes.subarray(0, 8)];
  let at = 8;
  for (let count = 0; count < MOST_CHUNKS && typeAt(at) !== 'IDAT'; count++) {
    const end = at + 12 + uintBigEndian(bytes, at, 4);
    if (!/gAMA|cHRM|sRGB|iCCP|cICP/.test(typeAt(at))) parts.push(bytes.subarray(at, end));
    at = end;
  }
  return [...parts, bytes.subarray(at)];
}
