import { UNNAMED, type FileEntry, type BundleFiles } from './files.js';
import { checkLimit } from '../limits.js';
import { fileNameOf, normalizePath, segments } from './paths.js';

const MACOS_METADATA = /(^|\/)(__macosx\/|\._|\.ds_store$)/;

function isContent({ path }: FileEntry): boolean {
  const isFolder = path.endsWith('/') || path.endsWith('\\');
  return !isFolder && !MACOS_METADATA.test(normalizePath(path));
}

export function marksRoot(path: string, marker: RegExp): boolean {
  return marker.test(normalizePath(fileNameOf(path)));
}

/** The folders that lead to the shallowest file that marks a root. */
function findRoot(entries: FileEntry[], marker: RegExp): string[] {
  const roots = entries.filter(({ path }) => marksRoot(path, marker)).map(({ path }) => segments(path).slice(0, -1));
  const [shallowest = []] = roots.sort((a, b) => a.length - b.length);
  return shallowest;
}

/** The files of a zip or of a list, whose names and sizes are all known from the start. */
export function listedFiles(entries: FileEntry[], name: string, marker: RegExp): BundleFiles {
  const content = entries.filter(isContent);
  const unpackedBytes = content.reduce((sum, { size }) => sum + size, 0);
  checkLimit('entries', entries.length, name || UNNAMED);
  checkLimit('unpacked', unpackedBytes, name || UNNAMED);

  const root = findRoot(content, marker);
  const prefix = root.map((folder) => `${normalizePath(folder)}/`).join('');
  const byPath = new Map<string, FileEntry>();
  for (const entry of content) {
    const key = normalizePath(entry.path);
    if (key.startsWith(prefix)) byPath.set(key.slice(prefix.length), entry);
  }
  return {
    name: name || (root[root.length - 1] ?? ''),
    paths: [...byPath.keys()],
    undeclaredNames: entries.flatMap(({ undeclaredName }) => (undeclaredName ? [undeclaredName] : [])),
    has: (path) => byPath.has(normalizePath(path)),
    async read(path, limit) {
      const entry = byPath.get(normalizePath(path));
      if (!entry) return undefined;
      checkLimit(limit, entry.size, path);
      return entry.read();
    },
    readHead: (path) => byPath.get(normalizePath(path))?.readHead?.(),
    withNames({ decode }) {
      const renamed = entries.map((entry) =>
        entry.undeclaredName ? { ...entry, path: decode(entry.undeclaredName) } : entry,
      );
      return listedFiles(renamed, name, marker);
    },
  };
}
