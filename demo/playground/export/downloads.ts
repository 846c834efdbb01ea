// The things to download: a page or an embed that holds everything, and the loose files that a snippet refers to.
import { zipSync } from 'fflate';
import { missingNames, type Design } from '../design/design.js';
import { exportFiles, type ExportFiles } from './export-files.js';
import { bytesOf } from '../images/bytes.js';
import { EMBED_NAME, fileNamesOf, scriptNameOf } from '../design/names.js';
import { embedOf, pageOf } from './pages.js';
import { saveFile } from './save-file.js';
import type { Store } from '../state/store.js';
import { listOf } from '../wording.js';

async function zipOf(design: Design, { script, pictures }: ExportFiles): Promise<Blob> {
  const names = fileNamesOf(design);
  const entries: Record<string, Uint8Array> = { [scriptNameOf(design)]: new TextEncoder().encode(script) };
  for (const [picture, blob] of pictures) entries[`images/${names.get(picture)}`] = await bytesOf(blob);
  // Stored, since images are compressed already.
  return new Blob([zipSync(entries, { level: 0 })], { type: 'application/zip' });
}

const DOWNLOADS = {
  page: { name: 'parallax.html', make: pageOf },
  embed: { name: EMBED_NAME, make: embedOf },
  zip: { name: 'parallax-files.zip', make: zipOf },
};

/** Saves the file, or says why it cannot. */
export async function download(store: Store, kind: keyof typeof DOWNLOADS): Promise<void> {
  const { design } = store.state;
  const missing = missingNames(design);
  if (missing.length > 0) {
    store.complain(`To download, first add ${listOf(missing)} or remove the empty layers.`);
    return;
  }
  const { name, make } = DOWNLOADS[kind];
  try {
    saveFile(await make(design, await exportFiles(design)), name);
  } catch (error) {
    store.complain(`Could not fetch what the download needs (${(error as Error).message}). Check your connection.`);
  }
}
