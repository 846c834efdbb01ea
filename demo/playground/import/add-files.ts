import { hasOwnPictures } from '../design/design.js';
import type { Store } from '../state/store.js';
import { BatchEdit } from './apply-batch.js';
import { readBatch, type Target } from './read-batch.js';

let lastBatch: Promise<unknown> = Promise.resolve();

/** Files that arrive sooner wait for this. */
export function holdFilesUntil(isReady: Promise<unknown>): void {
  lastBatch = isReady.catch(reportError);
}

async function addBatch(store: Store, files: readonly File[], target?: Target, asOneImage?: boolean): Promise<void> {
  const { design, designId, name } = store.state;
  const context = { design, selected: store.selected, target, asOneImage };
  const batch = await store.runTask('Opening…', (task) => readBatch(files, context, task));
  if (!batch) return;
  // The files are for the design that they were dropped on.
  if (store.workspace.snapshotOf(designId)) store.open(designId);

  // An SVG with groups starts a design, but may have been meant as one more layer.
  const isLoneDrawing = files.length === 1 && batch.artworks[0]?.original.isShareable;
  new BatchEdit(store, batch.report).apply(batch, target);
  if (isLoneDrawing && hasOwnPictures(design) && store.state.designId !== designId) {
    function run(): void {
      if (store.workspace.snapshotOf(designId)) store.open(designId);
      enqueue(store, () => addBatch(store, files, undefined, true));
    }
    store.notify({ ...batch.report.notice, action: { label: `Add to “${name}” instead`, run } });
  }
}

/** A slow file must not land on top of one that was dropped after it. */
function enqueue(store: Store, add: () => Promise<void>): void {
  lastBatch = lastBatch.then(add).catch((error: unknown) => {
    store.complain(`Could not add the files (${error instanceof Error ? error.message : String(error)}).`);
  });
}

/**
 * A file first goes to `target`, to the layers that wait for it, or to those that have an older copy of it. Otherwise a
 * project, a layered file or a 3D photo is a new design, and other images become layers, in order of name.
 */
export function addFiles(store: Store, files: readonly File[], target?: Target): void {
  if (files.length > 0) enqueue(store, () => addBatch(store, files, target));
}
