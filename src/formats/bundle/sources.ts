import { UNNAMED, type BundleFiles, type OpenOptions } from './files.js';
import { checkLimit } from '../limits.js';
import { listedFiles, marksRoot } from './listed-files.js';
import { nameInUrl } from './paths.js';
import { BundleError } from '../problems.js';
import { downloader, looseFiles, resolveAddress, servedFolder } from './served-files.js';
import { withAddressHint } from '../zip/problems.js';
import { listZip } from '../zip/zip.js';

export type { OpenOptions };

/** What `load()` takes: a zip, or the files of a folder. A file's path is its `webkitRelativePath`, or its name. */
export type BundleInput = Blob | ArrayBuffer | ArrayBufferView | Iterable<File>;

/** Also the URL of a zip or folder, or a map from file names to the URLs of loose files. */
export type BundleSource = BundleInput | string | Map<string, string>;

/** A File, or a Blob, which has neither name nor path. */
type GivenFile = Blob & Partial<Pick<File, 'name' | 'webkitRelativePath'>>;

export async function openFiles(source: BundleSource, options: OpenOptions): Promise<BundleFiles> {
  if (typeof source === 'string') return openUrl(resolveAddress(source, options.baseUrl), options);
  if (source instanceof Map) return looseFiles(source, options);
  return openList(asFileList(source), options);
}

async function openUrl(url: URL, options: OpenOptions): Promise<BundleFiles> {
  const isServed = url.protocol === 'http:' || url.protocol === 'https:';
  if (isServed && url.pathname.endsWith('/')) return servedFolder(url, options);
  const name = nameInUrl(url);
  const get = downloader(options);
  const zip = await get(url, name || UNNAMED, 'packed');
  return openZip(zip, name, options).catch((error) => {
    throw isServed ? withAddressHint(error) : error;
  });
}

async function openZip(zip: Blob, name: string, { marker, signal }: OpenOptions): Promise<BundleFiles> {
  return listedFiles(await listZip(zip, name || UNNAMED, signal), name, marker);
}

async function openList(files: GivenFile[], options: OpenOptions): Promise<BundleFiles> {
  const [first] = files;
  if (!first || !files.every((file) => file?.size >= 0)) {
    throw new BundleError('unreadable', UNNAMED, 'expected a Blob, an ArrayBuffer or a list of files');
  }
  const totalBytes = files.reduce((sum, { size }) => sum + size, 0);
  options.onProgress?.(totalBytes, totalBytes);

  const { name = '' } = first;
  const isZip = files.length === 1 && !marksRoot(name, options.marker);
  if (isZip) return openZip(first, name, options);
  const entries = files.map((file) => ({
    path: file.webkitRelativePath || file.name || '',
    size: file.size,
    read: () => file,
  }));
  return listedFiles(entries, '', options.marker);
}

/** Avoids `instanceof`, which fails for a value from another frame. */
function asFileList(input: BundleInput): GivenFile[] {
  const value = Object(input);
  if ('byteLength' in value) {
    checkLimit('packed', value.byteLength, UNNAMED);
    return [new Blob([value])];
  }
  return 'arrayBuffer' in value ? [value] : Array.from(value);
}
