import { bytesOf } from '../bytes.js';
import { leadingChunks, PNG_SIGNATURE_BYTES } from './png-chunks.js';

const COLOUR_CHUNKS = ['gAMA', 'cHRM', 'sRGB', 'iCCP', 'cICP'];

/**
 * The parts of a PNG, less the chunks that declare a gamma or a profile; undefined for any other file. Texture tools
 * write them into maps, and WebKit applies them even when it is asked not to.
 */
export async function withoutColourChunks(image: Blob): Promise<BlobPart[] | undefined> {
  const bytes = await bytesOf(image);
  const chunks = leadingChunks(bytes);
  if (chunks[0]?.type !== 'IHDR') return undefined;

  const signature = bytes.subarray(0, PNG_SIGNATURE_BYTES);
  const kept = chunks.filter(({ type }) => !COLOUR_CHUNKS.includes(type));
  const pixelsStart = chunks[chunks.length - 1]!.end;
  return [signature, ...kept.map(({ start, end }) => bytes.subarray(start, end)), bytes.subarray(pixelsStart)];
}
