// What the button does: gets a model, estimates the layer's depth, and says what came of it.
import type { Layer } from '../design/design.js';
import { giveDepthMap } from '../import/give-depth-map.js';
import { mapFrom, refinedMap } from '../photos/map-image.js';
import type { Store } from '../state/store.js';
import { estimateDepth, planEstimate } from './estimate-depth.js';
import { askForModel } from './model-dialog.js';
import { EstimationProblem, NO_MEMORY } from './problem.js';
import { removeSavedModel } from './saved-model.js';

let isRunning = false;

async function removeModel(store: Store): Promise<void> {
  await removeSavedModel();
  store.notify({ text: 'The depth model is removed from this browser. Your 3D photos keep their depth.' });
}

async function estimateFor(store: Store, { id, picture }: Layer, file: Blob): Promise<void> {
  const plan = await store.runTask('Looking for the depth model…', ({ signal }) => planEstimate(signal));
  if (!plan) return;
  const { device } = plan;
  const model = plan.model instanceof Blob ? plan.model : await askForModel(plan.model, device);
  if (!model) return;
  const result = await store.runTask('Estimating depth…', async (task) => {
    const { map, isModelSaved } = await estimateDepth(file, { device, model }, task);
    return { map: await refinedMap(file, { depth: map }), isModelSaved };
  });
  if (!result) return;
  if (store.layer(id)?.picture.blob !== file) {
    store.notify({ text: `“${picture.name}” is no longer here, so its depth was not used.` });
    return;
  }
  const storage = result.isModelSaved
    ? ''
    : ' This browser would not store the model, so your next visit needs it again.';
  const message = `“${picture.name}” is now a 3D photo. Click what should stay still.${storage}`;
  giveDepthMap(store, id, mapFrom(picture.name, result.map), message);
  store.notify({ text: message, action: { label: 'Remove the model', run: () => removeModel(store) } });
}

function explain(error: unknown): string {
  if (error instanceof EstimationProblem) return error.message;
  return error instanceof RangeError ? NO_MEMORY : `Could not estimate depth: ${(error as Error).message}`;
}

/** The design changes only if all goes well. */
export async function makeIt3d(store: Store, layer: Layer): Promise<void> {
  // A second run at once would double the download and the memory. The first shows its progress.
  if (isRunning || !layer.picture.blob) return;
  isRunning = true;
  try {
    await estimateFor(store, layer, layer.picture.blob);
  } catch (error) {
    store.complain(explain(error));
  } finally {
    isRunning = false;
  }
}
