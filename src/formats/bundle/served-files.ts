import { download } from '../download.js';
import type { BundleFiles, OpenOptions } from './files.js';
import { checkLimit, type Limit } from '../limits.js';
import { normalizePath, nameInUrl, segments } from './paths.js';
import { BundleError, hasCode } from '../problems.js';
import { isWebPage, webPageError } from '../web-page.js';

type Downloader = (url: URL, file: string, limit: Limit) => Promise<Blob>;

export function resolveAddress(address: string, baseUrl = document.baseURI): URL {
  try {
    return new URL(address, baseUrl);
  } catch {
    throw new BundleError('network', address, 'not a valid address');
  }
}

/** Makes a function that downloads, while keeping all its downloads together within the limits. */
export function downloader({ signal, onProgress }: OpenOptions): Downloader {
  const all = { loaded: 0, total: 0 };
  return (url, file, limit) => {
    let counted = { loaded: 0, total: 0 };
    const onBytes = (loaded: number, total: number): void => {
      all.loaded += loaded - counted.loaded;
      all.total += total - counted.total;
      counted = { loaded, total };
      checkLimit(limit, total, file);
      checkLimit('unpacked', all.total, file);
      onProgress?.(all.loaded, all.total);
    };
    return download(url, file, { signal, onBytes });
  };
}

/** A folder on a server. It cannot be listed, so each name is tried as written, in lower case, and in Unicode NFD, as macOS stores it. */
export function servedFolder(folder: URL, options: OpenOptions): BundleFiles {
  const get = downloader(options);
  const files: BundleFiles = { name: nameInUrl(folder), read };
  let namesTried = 0;

  async function read(path: string, limit: Limit): Promise<Blob | undefined> {
    if (segments(path).includes('..')) return undefined;
    namesTried++;
    checkLimit('entries', namesTried, files.name);
    for (const spelling of new Set([path, normalizePath(path), path.normalize('NFD')])) {
      const address = segments(spelling).map(encodeURIComponent).join('/') + folder.search;
      try {
        const blob = await get(new URL(address, folder), path, limit);
        if (!(await isWebPage(blob))) return blob;
        files.lastServerError = webPageError(path);
      } catch (error) {
        // Many servers send CORS headers only with a success, so a missing file looks like a refusal.
        if (hasCode(error, 'cross-origin')) files.lastServerError = error;
        else if (!hasCode(error, 'missing-file')) throw error;
      }
    }
    return undefined;
  }

  return files;
}

/** Files that each have an address of their own. */
export function looseFiles(addresses: Map<string, string>, options: OpenOptions): BundleFiles {
  const get = downloader(options);
  return {
    name: '',
    paths: [...addresses.keys()],
    async read(path, limit) {
      const address = addresses.get(path);
      return address === undefined ? undefined : get(resolveAddress(address, options.baseUrl), path, limit);
    },
  };
}
