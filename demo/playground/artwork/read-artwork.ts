import { checkFileSize, readerUnavailable } from '../file-problem.js';
import type { Artwork } from './cutouts.js';

const MOST_MEGABYTES = 500;

export async function readArtwork(file: Blob, format: 'psd' | 'ora'): Promise<Artwork> {
  checkFileSize(file, MOST_MEGABYTES);
  const reader =
    format === 'psd'
      ? import('./psd.js').then(({ readPsd }) => readPsd)
      : import('./ora.js').then(({ readOra }) => readOra);
  const [read, { cutArtwork }] = await Promise.all([reader, import('./cutouts.js')]).catch(readerUnavailable);
  return cutArtwork(await read(file));
}
