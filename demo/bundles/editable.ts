// A bundle taken apart, so that a page can change its files, play the result and offer it as a zip.
import { zipSync } from 'fflate';
import { Bundle, type BundleSource } from '../../src/internal/bundles.js';
import { saveFile } from '../site/save-file.js';

export interface EditableBundle {
  name: string;
  /** By lower-case path from the bundle's root. */
  files: Map<string, Blob>;
}

/** Opens a zip, its URL or a list of files. `marker` matches a file in the root. Rejects with a BundleError. */
export function openBundle(source: BundleSource, marker: RegExp): Promise<Bundle> {
  return Bundle.open(source, { marker, signal: new AbortController().signal });
}

export async function unpackBundle(source: BundleSource, marker: RegExp): Promise<EditableBundle> {
  return unpack(await openBundle(source, marker));
}

export async function unpack(bundle: Bundle): Promise<EditableBundle> {
  const files = new Map<string, Blob>();
  for (const path of bundle.paths ?? []) files.set(path, (await bundle.blob(path))!);
  return { name: bundle.name, files };
}

function fileName({ name }: EditableBundle): string {
  return name.replace(/[ /\\]/g, '_') || 'bundle';
}

/** The bundle as a list that `load()` takes. */
export function asFiles(bundle: EditableBundle): File[] {
  return [...bundle.files].map(([path, blob]) => new File([blob], `${fileName(bundle)}/${path}`));
}

export async function downloadAsZip(bundle: EditableBundle): Promise<void> {
  const entries = await Promise.all(
    [...bundle.files].map(async ([path, blob]) => [path, new Uint8Array(await blob.arrayBuffer())] as const),
  );
  // Stored, since images are compressed already.
  const zip = new Blob([zipSync(Object.fromEntries(entries), { level: 0 })], { type: 'application/zip' });
  saveFile(zip, `${fileName(bundle)}.zip`);
}
