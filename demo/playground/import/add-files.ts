import { FileBatch, type Target } from './file-batch.js';
import { readFile, type Reading } from '../read-file.js';
import type { Store } from '../state/store.js';

async function addBatch(store: Store, files: readonly File[], target?: Target): Promise<void> {
  const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const readings: Reading[] = [];
  // One at a time, so that a dropped album is never decoded all at once.
  for (const file of sorted) {
    store.update({ notice: { text: `Opening “${file.name}”…`, isBusy: true } });
    readings.push(await readFile(file, { asOneImage: files.length > 1 || target !== undefined }));
  }

  const before = store.state.design;
  const batch = new FileBatch(before, store.state.selectedId);
  batch.take(readings, target);
  const { design, selectedId, notice } = batch;
  store.update({
    design,
    selectedId,
    showsMap: false,
    notice: { ...notice, ...(design !== before && { undo: before }) },
  });
}

let lastBatch = Promise.resolve();

/**
 * A layered file or a photo with depth starts a new design. Other images become layers in front, in order of name.
 * Before either, a file fills `target`, or the layers that a link has left waiting for it.
 */
export function addFiles(store: Store, files: readonly File[], target?: Target): void {
  // A slow file must not land on top of one that was dropped after it.
  if (files.length > 0) lastBatch = lastBatch.then(() => addBatch(store, files, target)).catch(reportError);
}
