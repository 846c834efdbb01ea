// Each format's reader is fetched when it is first needed.
import { checkFileSize, readerUnavailable } from '../file-problem.js';
import { runJob } from '../images/worker-job.js';
import type { Task } from '../state/tasks.js';
import type { Artwork } from './artwork.js';
import type { SplitOptions } from './plan.js';

const MAX_MEGABYTES = 500;

const PSD_JOB = {
  startWorker: () => new Worker(new URL('./psd-worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => (await import('./psd.js')).openPsd,
};
const ORA_JOB = {
  startWorker: () => new Worker(new URL('./ora-worker.ts', import.meta.url), { type: 'module' }),
  loadInPage: async () => (await import('./ora.js')).openOra,
};

export async function readArtwork(
  file: Blob,
  format: 'psd' | 'ora',
  options: SplitOptions,
  task?: Task,
): Promise<Artwork> {
  checkFileSize(file, MAX_MEGABYTES);
  if (format === 'psd') return runJob(PSD_JOB, { file, options }, task);
  const { readOraStack } = await import('./ora-stack.js').catch(readerUnavailable);
  return runJob(ORA_JOB, { file, stack: await readOraStack(file), options }, task);
}
