import type { Entry } from './files.js';
import { checkLimit } from './limits.js';
import { readDirectory } from './zip-directory.js';
import { unpack } from './zip-unpack.js';

/**
 * Lists a zip from its directory alone. fflate's own unzip is not used, because it either blocks the page or starts
 * workers from blob URLs, which a strict CSP forbids, and because it believes the sizes that a zip declares.
 */
export async function listZip(zip: Blob, name: string, signal: AbortSignal): Promise<Entry[]> {
  checkLimit('packed', zip.size, name);
  const records = await readDirectory(zip, name);
  return records.map((record) => ({ path: record.path, size: record.size, read: () => unpack(zip, record, signal) }));
}
