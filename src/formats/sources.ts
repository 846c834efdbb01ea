import { isWebPage, webPageError } from './bytes.js';
import { download } from './download.js';
import { checkLimit, type Limit } from './limits.js';
import { BundleError } from './problems.js';
import { listZip, type Entry } from './zip.js';

/** What `load()` takes: a zip, or the files of a folder. A file's path is its `webkitRelativePath`, or its name. */
export type BundleInput = Blob | ArrayBuffer | ArrayBufferView | Iterable<File>;

/** Also the URL of a zip or folder, or a map from file names to the URLs of loose files. */
export type BundleSource = BundleInput | string | Map<string, string>;

export interface OpenOptions {
  /** Matches the lower-case name of a file that marks the bundle's root, which may be inside wrapper folders. */
  marker: RegExp;
  signal: AbortSignal;
  onProgress?(loadedBytes: number, totalBytes: number): void;
}

/** A zip, a folder or a list, made to look alike. */
export interface Files {
  name: string;
  /** Lower-case paths from the root. Undefined for a folder on a server, which cannot be listed. */
  paths?: string[];
  /** Why a server last gave no file. */
  refusal?: BundleError;
  read(path: string, limit: Limit): Promise<Blob | undefined>;
}

const JUNK = /(^|\/)(__macosx\/|\._|\.ds_store$)/i;

function segments(path: string): string[] {
  return path.split(/[\\/]/).filter((segment) => segment && segment !== '.');
}

/** macOS writes an accent as a character of its own. */
function keyOf(path: string): string {
  return segments(path).join('/').normalize().toLowerCase();
}

function lastSegment({ pathname, protocol }: URL): string {
  const segment = /^(blob|data):/.test(protocol) ? '' : (segments(pathname).pop() ?? '');
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function resolve(address: string): URL {
  try {
    return new URL(address, document.baseURI);
  } catch {
    throw new BundleError('network', address, 'not a valid address');
  }
}

function listed(entries: Entry[], name: string, marker: RegExp): Files {
  const label = name || 'bundle';
  const kept = entries.filter(({ path }) => !JUNK.test(keyOf(path)) && !/[\\/]$/.test(path));
  const unpackedBytes = kept.reduce((sum, { size }) => sum + size, 0);
  checkLimit('entries', entries.length, label);
  checkLimit('unpacked', unpackedBytes, label);

  const [root = []] = kept
    .map(({ path }) => segments(path))
    .filter((folders) => marker.test(keyOf(folders.pop() ?? '')))
    .sort((a, b) => a.length - b.length);
  const prefix = root.map((folder) => `${keyOf(folder)}/`).join('');
  const byPath = new Map<string, Entry>();
  for (const entry of kept) {
    const key = keyOf(entry.path);
    if (key.startsWith(prefix)) byPath.set(key.slice(prefix.length), entry);
  }
  return {
    name: name || (root.pop() ?? ''),
    paths: [...byPath.keys()],
    async read(path, limit) {
      const entry = byPath.get(keyOf(path));
      checkLimit(limit, entry?.size ?? 0, path);
      return entry?.read();
    },
  };
}

/** Makes a function that downloads, while keeping all its downloads together within the limits. */
function downloader({ signal, onProgress }: OpenOptions): (url: URL, file: string, limit: Limit) => Promise<Blob> {
  let allLoaded = 0;
  let allTotal = 0;
  return (url, file, limit) => {
    let counted = { loaded: 0, total: 0 };
    const onBytes = (loaded: number, total: number): void => {
      allLoaded += loaded - counted.loaded;
      allTotal += total - counted.total;
      counted = { loaded, total };
      checkLimit(limit, total, file);
      checkLimit('unpacked', allTotal, file);
      onProgress?.(allLoaded, allTotal);
    };
    return download(url, file, { signal, onBytes });
  };
}

function served(folder: URL, options: OpenOptions): Files {
  const get = downloader(options);
  let count = 0;
  const files: Files = {
    name: lastSegment(folder),
    async read(path, limit) {
      if (segments(path).includes('..')) return undefined;
      checkLimit('entries', ++count, files.name);
      for (const spelling of new Set([path, keyOf(path)])) {
        const url = new URL(segments(spelling).map(encodeURIComponent).join('/') + folder.search, folder);
        try {
          const blob = await get(url, path, limit);
          if (!(await isWebPage(blob))) return blob;
          files.refusal = webPageError(path);
        } catch (error) {
          // Many servers send CORS headers only with a success, so a missing file looks like a refusal.
          const { code } = error as BundleError;
          if (code === 'cross-origin') files.refusal = error as BundleError;
          else if (code !== 'missing-file') throw error;
        }
      }
      return undefined;
    },
  };
  return files;
}

export async function openFiles(source: BundleSource, options: OpenOptions): Promise<Files> {
  const get = downloader(options);
  const unzip = async (zip: Blob, name = ''): Promise<Files> =>
    listed(await listZip(zip, name || 'bundle', options.signal), name, options.marker);

  if (typeof source === 'string') {
    const url = resolve(source);
    if (/^https?:/.test(url.protocol) && url.pathname.endsWith('/')) return served(url, options);
    const name = lastSegment(url);
    return unzip(await get(url, name || 'bundle', 'packed'), name);
  }
  if (source instanceof Map) {
    const read = async (path: string, limit: Limit): Promise<Blob | undefined> =>
      source.has(path) ? get(resolve(source.get(path)!), path, limit) : undefined;
    return { name: '', paths: [...source.keys()], read };
  }

  // Tests by shape, since a value may come from another frame.
  const input = Object(source);
  if ('byteLength' in input) checkLimit('packed', input.byteLength, 'bundle');
  const list: File[] =
    'byteLength' in input ? [new Blob([input])] : 'arrayBuffer' in input ? [input] : Array.from(input);
  const [first] = list;
  if (!first || !list.every((file) => file?.size >= 0)) {
    throw new BundleError('unreadable', 'bundle', 'expected a Blob, an ArrayBuffer or a list of files');
  }
  const bytes = list.reduce((sum, { size }) => sum + size, 0);
  options.onProgress?.(bytes, bytes);
  if (list.length === 1 && !options.marker.test(keyOf(segments(first.name ?? '').pop() ?? ''))) {
    return unzip(first, first.name);
  }
  const entries = list.map((file) => ({
    path: file.webkitRelativePath || file.name,
    size: file.size,
    read: () => file,
  }));
  return listed(entries, '', options.marker);
}
