// From a picture to its depth map: gets the model and the runtime, and runs them in a worker.
import { flattened, takePixels } from '../photos/drawing.js';
import type { Task } from '../state/tasks.js';
import { weightOf } from '../wording.js';
import { backendsFor, detectDevice, type Device } from './backend.js';
import { downloadFile } from './download-file.js';
import { EstimationProblem, NO_MEMORY } from './problem.js';
import { publishedModelFor, runtimeFilesFor, selfHostedModel, type RemoteFile } from './remote-files.js';
import { removeSavedModel, savedModel, saveModel } from './saved-model.js';
import type { DepthAnswer, DepthFailure, DepthRequest } from './worker.js';

/** A File is the user's own, and any other Blob was saved earlier. */
export type ModelSource = RemoteFile | Blob;

export interface Plan {
  readonly device: Device;
  readonly model: ModelSource;
}

export interface Estimate {
  /** White is near. Its shape is the picture's, to within a patch. */
  readonly map: ImageData;
  /** False if the browser would not store the model. */
  readonly isModelSaved: boolean;
}

const MAX_MODEL_MEGABYTES = 500;
/** What the model sees in place of transparency. */
const BACKDROP = '#808080';

function messageFor(failure: DepthFailure, model: ModelSource): string {
  const name = model instanceof File ? `“${model.name}”` : 'The model file';
  const advice = 'Use an ONNX file of Depth Anything V2.';
  return {
    'no-runtime': 'This browser could not start the depth estimator, which needs WebAssembly with SIMD.',
    'no-memory': NO_MEMORY,
    'not-a-model': `${name} is damaged, or is not an ONNX model. ${advice}`,
    'other-model': `${name} is not a model that turns a picture into a depth map. ${advice}`,
    'no-depth': 'The model found no depth in this picture.',
  }[failure];
}

/** Finds the nearest model, and contacts no server but the demo's own. */
export async function planEstimate(signal: AbortSignal): Promise<Plan> {
  const device = await detectDevice();
  const model = (await savedModel()) ?? (await selfHostedModel(signal)) ?? publishedModelFor(device);
  return { device, model };
}

/** Ending the worker is the only way to stop a run, and to get its memory back. */
async function runInWorker(request: DepthRequest, signal: AbortSignal): Promise<DepthAnswer> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<DepthAnswer>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<DepthAnswer>) => resolve(data);
    worker.onerror = () =>
      reject(
        new EstimationProblem('Could not load the depth estimator. Check that you are online, and reload the page.'),
      );
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

/** Rejects with an EstimationProblem, or with the signal's reason. */
export async function estimateDepth(
  pictureFile: Blob,
  { device, model: source }: Plan,
  { signal, report }: Task,
): Promise<Estimate> {
  let downloadedBytes = 0;
  async function fetchFile(file: RemoteFile, name: string, bytesToFollow = 0): Promise<Blob> {
    function onProgress(loadedOfFile: number): void {
      const loaded = downloadedBytes + loadedOfFile;
      const total = downloadedBytes + Math.max(file.bytes, loadedOfFile) + bytesToFollow;
      report({ text: `Loading ${name}: ${(loaded / 1e6).toFixed(1)} of ${weightOf(total)}`, share: loaded / total });
    }
    onProgress(0);
    const blob = await downloadFile(file, name, { signal, onProgress });
    downloadedBytes += blob.size;
    return blob;
  }

  if (source instanceof File && source.size > MAX_MODEL_MEGABYTES * 1e6) {
    throw new EstimationProblem(`“${source.name}” is larger than ${MAX_MODEL_MEGABYTES} MB, the limit for a model.`);
  }
  const isRemote = !(source instanceof Blob);
  const wasSaved = !isRemote && !(source instanceof File);
  const model = isRemote
    ? await fetchFile(source, 'the depth model', runtimeFilesFor(device.backend).wasm.bytes)
    : source;
  // A verified download is worth keeping even if this run fails. Any other file has to prove itself first.
  const verifiedModelSaved = isRemote && source.sha256 ? await saveModel(model) : undefined;
  const picture = takePixels(await flattened(pictureFile, BACKDROP));

  let failure: DepthFailure = 'no-runtime';
  for (const backend of await backendsFor(model, device)) {
    const { script, wasm } = runtimeFilesFor(backend);
    const runtimeScript = await downloadFile(script, 'the depth estimator', { signal, onProgress: () => {} });
    const runtimeWasm = await fetchFile(wasm, 'the depth estimator');
    report({ text: 'Estimating depth…', share: undefined });
    const answer = await runInWorker({ picture, model, backend, runtimeScript, runtimeWasm }, signal);
    if (typeof answer !== 'string') {
      return { map: answer, isModelSaved: wasSaved || (verifiedModelSaved ?? (await saveModel(model))) };
    }
    failure = answer;
  }
  if (wasSaved && failure === 'not-a-model') await removeSavedModel();
  throw new EstimationProblem(messageFor(failure, source));
}
