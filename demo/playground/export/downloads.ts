// The things to download: a page or an embed that holds everything, and the loose files that a snippet refers to.
import { missingNames, type Design } from '../design/design.js';
import { exportFiles, type ExportFiles } from './export-files.js';
import { zipOf } from './zip.js';
import type { Autosave } from '../storage/autosave.js';
import { PROJECT_EXTENSION, writeProject } from '../storage/project-file.js';
import { EMBED_NAME, fileNamesOf, scriptNameOf } from '../design/names.js';
import { embedOf, pageOf } from './pages.js';
import { saveFile } from '../../site/save-file.js';
import type { Store } from '../state/store.js';
import { listOf } from '../wording.js';

function filesZipOf(design: Design, { script, pictures }: ExportFiles): Promise<Blob> {
  const names = fileNamesOf(design);
  const images = [...pictures].map(([picture, blob]) => [`images/${names.get(picture)}`, blob] as const);
  return zipOf([[scriptNameOf(design), new Blob([script])], ...images], 'application/zip');
}

const DOWNLOADS = {
  page: { name: 'parallax.html', make: pageOf },
  embed: { name: EMBED_NAME, make: embedOf },
  zip: { name: 'parallax-files.zip', make: filesZipOf },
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
    const blob = await store.runTask('Preparing the download…', async () => make(design, await exportFiles(design)));
    if (blob) saveFile(blob, name);
  } catch (error) {
    store.complain(`Could not fetch what the download needs (${(error as Error).message}). Check your connection.`);
  }
}

/** Downloads the design with its pictures, and says what that file gives away. */
export async function saveProject(store: Store, autosave: Autosave): Promise<void> {
  const { name, design, designId } = store.state;
  const fileName = name.replace(/[/\\:*?"<>|]/g, '-') + PROJECT_EXTENSION;
  try {
    const blob = await store.runTask('Saving the project…', () => writeProject({ name, design }));
    if (!blob) return;
    saveFile(blob, fileName);
  } catch (error) {
    store.complain(`Could not save the project (${(error as Error).message}).`);
    return;
  }
  autosave.noteDownloaded(designId, { name, design });
  const contents = 'It holds your pictures, their names and your settings, and no location or other metadata.';
  store.notify({ text: `Saved “${fileName}”. ${contents} Drop it here to open it, on any computer.` });
}
