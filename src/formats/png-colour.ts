import { bytesOf, uintBigEndian } from './bytes.js';

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;

/**
 * The parts of an image, less the chunks in which a PNG declares its gamma or profile. Texture tools write them into
 * maps, and WebKit applies them even when it is asked not to.
 */
export async function withoutColourChunks(image: Blob): Promise<Blob[]> {
  const bytes = await bytesOf(image, 0, 2 ** 16);
  const nameAt = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  const parts: Blob[] = [];
  let kept = 0;
  for (let at = SIGNATURE_BYTES; nameAt(12) === 'IHDR' && at < bytes.length;) {
    const end = at + FRAME_BYTES + uintBigEndian(bytes, at, 4);
    if (/gAMA|cHRM|iCCP|cICP/.test(nameAt(at + 4))) {
      parts.push(image.slice(kept, at));
      kept = end;
    }
    at = end;
  }
  return [...parts, image.slice(kept)];
}
