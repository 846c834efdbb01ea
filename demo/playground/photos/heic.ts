import { distanceScale, nearnessOf } from '../../../src/internal/photos.js';
import { FileProblem, readerUnavailable } from '../file-problem.js';
import { fitted, resized } from '../images/canvas.js';
import { convertToSrgb } from '../images/colour-profile.js';
import { webImageOf, type WebImage } from '../images/web-image.js';
import type { HeicAnswer, HeicDepth } from './heic-worker.js';
import { refinedMap } from './map-image.js';

async function decodeInWorker(file: Blob): Promise<HeicAnswer> {
  const worker = new Worker(new URL('./heic-worker.ts', import.meta.url), { type: 'module' });
  const answer = await new Promise<HeicAnswer>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<HeicAnswer>) => resolve(data);
    worker.onerror = () => resolve('unavailable');
    worker.postMessage(file);
  });
  worker.terminate();
  return answer;
}

async function webImageFrom(pixels: ImageData, colourProfile?: Uint8Array): Promise<WebImage> {
  const bitmap = await createImageBitmap(pixels);
  const context = resized(bitmap, fitted(bitmap));
  bitmap.close();
  await convertToSrgb(context, colourProfile);
  return webImageOf(context.canvas, pixels);
}

/** Parallax follows the inverse of distance, so a map of distances is converted. */
function whiteNear({ pixels, distances }: HeicDepth): ImageData {
  if (!distances) return pixels;
  const scale = distanceScale(`${distances[0]}`, `${distances[1]}`);
  const { data } = pixels;
  for (let red = 0; red < data.length; red += 4) data.fill(255 * nearnessOf(data[red]! / 255, scale), red, red + 3);
  return pixels;
}

export async function readHeic(file: Blob): Promise<{ image: WebImage; map?: WebImage }> {
  const answer = await decodeInWorker(file);
  if (answer === 'unavailable') readerUnavailable();
  if (answer === 'too large') throw new FileProblem('larger than 64 megapixels');
  if (answer === 'damaged') throw new FileProblem('a damaged HEIC, or a kind that cannot be read (export it as JPEG)');
  const { picture, colourProfile, depth, matte } = answer;
  const image = await webImageFrom(picture, colourProfile);
  return { image, map: depth && (await refinedMap(image.blob, { depth: whiteNear(depth), matte })) };
}
