import { zlibSync } from 'fflate';
import { bytesOf, textAt } from './bytes.js';
import { decodeBitmap } from './decode.js';
import { toBlob } from './encode.js';
import { newChunk, pngChunks, pngOf } from './png.js';

const COLOUR_SPACE_AT = 16;
/** A profile's name comes early in it. */
const NAME_WITHIN_BYTES = 1024;
/** The name "p", its terminator, and the number of the compression method. */
const PROFILE_CHUNK_HEAD = [0x70, 0, 0];

function needsConverting(profile: Uint8Array): boolean {
  const head = textAt(profile, 0, NAME_WITHIN_BYTES).replaceAll('\0', '');
  return textAt(profile, COLOUR_SPACE_AT, 3) === 'RGB' && !head.includes('sRGB');
}

/**
 * Converts a canvas that holds raw values in the ICC `profile`, such as Display P3 or Adobe RGB, to sRGB. Browsers do
 * that only while they decode a file, so the pixels pass through a PNG that carries the profile.
 */
export async function convertToSrgb(context: CanvasRenderingContext2D, profile: Uint8Array | undefined): Promise<void> {
  if (!profile || !needsConverting(profile)) return;
  const { canvas } = context;
  const chunks = pngChunks(await bytesOf(await toBlob(canvas, 'image/png')));
  const ofType = (wanted: string): typeof chunks => chunks.filter(({ type }) => type === wanted);
  const profileChunk = newChunk('iCCP', Uint8Array.from([...PROFILE_CHUNK_HEAD, ...zlibSync(profile)]));
  const image = await decodeBitmap(
    pngOf([...ofType('IHDR'), profileChunk, ...['PLTE', 'tRNS', 'IDAT', 'IEND'].flatMap(ofType)]),
  );
  if (!image) return;
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0);
  image.close();
}
