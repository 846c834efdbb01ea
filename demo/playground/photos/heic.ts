import { distanceScale, nearnessOf } from '../../../src/internal/photos.js';
import type { WebImage } from '../images/web-image.js';
import { runJob, type JobSource } from '../images/worker-job.js';
import type { Task } from '../state/tasks.js';
import type { DecodedHeic, HeicDepth } from './decode-heic.js';
import { refinedMap } from './map-image.js';

const HEIC_JOB: JobSource<Blob, DecodedHeic> = {
  startWorker: () => new Worker(new URL('./heic-worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => (await import('./decode-heic.js')).decodeHeic,
};

/** Parallax follows the inverse of distance, so a map of distances is converted. */
function whiteNear({ pixels, distances }: HeicDepth): ImageData {
  if (!distances) return pixels;
  const scale = distanceScale(`${distances[0]}`, `${distances[1]}`);
  const { data } = pixels;
  for (let red = 0; red < data.length; red += 4) data.fill(255 * nearnessOf(data[red]! / 255, scale), red, red + 3);
  return pixels;
}

export async function readHeic(file: Blob, task?: Task): Promise<{ image: WebImage; map?: WebImage }> {
  const { image, depth, matte } = await runJob(HEIC_JOB, file, task);
  return { image, map: depth && (await refinedMap(image.blob, { depth: whiteNear(depth), matte })) };
}
