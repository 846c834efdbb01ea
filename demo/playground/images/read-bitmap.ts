import type { Task } from '../state/tasks.js';
import { bareAnimation } from './animations.js';
import { bytesOf } from './bytes.js';
import type { Size } from './canvas.js';
import { decodeWithinLimit } from './decode.js';
import { checkHeaderSize } from './limits.js';
import { webImageOf, webImageOfFile, type WebImage } from './web-image.js';
import { runJob } from './worker-job.js';

export interface SizedImage {
  readonly image: WebImage;
  /** The original's. */
  readonly size: Size;
}

/** Up to this size, starting a worker takes longer than the work. */
const MAX_PIXELS_IN_PAGE = 1e6;

const STILL_JOB = {
  startWorker: () => new Worker(new URL('./still-worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => webImageOfFile,
};

/** Undefined unless the file is a bitmap that this browser reads. `subject` names it, if it is too large. */
export async function readBitmap(file: Blob, subject: string, task?: Task): Promise<SizedImage | undefined> {
  const declared = await checkHeaderSize(file, subject);
  const animation = bareAnimation(await bytesOf(file));
  if (!animation && declared && declared.width * declared.height > MAX_PIXELS_IN_PAGE) {
    // An <img> still shows some files that a worker rejects, such as one that is cut short.
    const image = await runJob(STILL_JOB, file, task).catch(() => task?.signal.throwIfAborted());
    if (image) return { image, size: image.raster.natural };
  }
  const bitmap = await decodeWithinLimit(file, subject);
  if (!bitmap) return undefined;
  const size = { width: bitmap.naturalWidth, height: bitmap.naturalHeight };
  return { image: animation ? { blob: animation } : await webImageOf(bitmap), size };
}
