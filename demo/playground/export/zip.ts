import { zipSync } from 'fflate';

/** Stored without compression, since pictures are compressed already. */
export async function zipOf(files: Iterable<readonly [path: string, contents: Blob]>, type: string): Promise<Blob> {
  const entries: Record<string, Uint8Array> = {};
  for (const [path, blob] of files) entries[path] = new Uint8Array(await blob.arrayBuffer());
  return new Blob([zipSync(entries, { level: 0 })], { type });
}
