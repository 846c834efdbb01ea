import { bytesOf } from '../bytes.js';
import type { FileEntry } from '../bundle/files.js';
import { checkLimit } from '../limits.js';
import { readDirectory } from './directory.js';
import { nameDecodings } from './names.js';
import { isSmall, unpack, unpackHead } from './unpack.js';

/** A zip up to this size is read in one go. A larger one stays a Blob, which the browser may keep on disk. */
const MAX_BYTES_IN_MEMORY = 2 ** 21;

/**
 * Lists a zip from its directory alone. fflate's own unzip is not used, because it either blocks the page or starts
 * workers from blob URLs, which a strict CSP forbids, and because it trusts the sizes that a zip declares.
 */
export async function listZip(blob: Blob, name: string, signal: AbortSignal): Promise<FileEntry[]> {
  checkLimit('packed', blob.size, name);
  const zip = blob.size <= MAX_BYTES_IN_MEMORY ? await bytesOf(blob) : blob;
  const records = await readDirectory(zip, name);
  const undeclaredNames = records.flatMap((record) => (typeof record.name === 'string' ? [] : [record.name]));
  const { value: likeliest } = await nameDecodings(undeclaredNames, name).next();

  return records.map((record) => {
    const path = typeof record.name === 'string' ? record.name : likeliest!.decode(record.name);
    const packed = { ...record, path, zip, signal };
    return {
      path,
      undeclaredName: typeof record.name === 'string' ? undefined : record.name,
      size: record.size,
      read: () => unpack(packed),
      readHead: isSmall(record) ? undefined : () => unpackHead(packed),
    };
  });
}
