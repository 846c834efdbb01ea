import { unzipSync } from 'fflate';
import { FileProblem } from '../file-problem.js';
import type { Bytes } from '../images/bytes.js';

/** A zip made again on Windows or macOS may spell its paths otherwise. */
function normalizePath(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .normalize();
}

/** Undefined if the zip has no such file. */
export function unzipFile(zip: Bytes, path: string, maxMegabytes: number): Bytes | undefined {
  const files = unzipSync(zip, {
    filter({ name, originalSize }) {
      if (normalizePath(name) !== normalizePath(path)) return false;
      if (originalSize > maxMegabytes * 1e6) throw new FileProblem(`“${path}” in it is larger than ${maxMegabytes} MB`);
      return true;
    },
  });
  return Object.values(files)[0] as Bytes | undefined;
}
