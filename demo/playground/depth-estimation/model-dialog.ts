// Asks before anything large is downloaded.
import { html } from 'lit';
import { openDialog } from '../photos/dialog.js';
import type { Device } from './backend.js';
import { MODEL_PAGE, runtimeFilesFor, type RemoteFile } from './remote-files.js';

const inMegabytes = (bytes: number): string => `${Math.max(Math.round(bytes / 1e6), 1)} MB`;

/** Resolves to the offered model, to a file that the user chose instead, or to undefined if they declined. */
export function askForModel(model: RemoteFile, { backend }: Device): Promise<RemoteFile | File | undefined> {
  const runtimeBytes = runtimeFilesFor(backend).wasm.bytes;
  const origin = model.url.startsWith(MODEL_PAGE)
    ? 'Depth Anything V2 Small, from Hugging Face'
    : 'The depth model, from this site';
  let choice: RemoteFile | File | undefined;
  function chooseFile({ target }: Event): void {
    choice = (target as HTMLInputElement).files?.[0];
    dialog.close();
  }
  const { dialog } = openDialog(
    'Make it 3D',
    html`<p>
        An AI model estimates how far away each part of your photo is. It runs in this browser, so
        <b>your photo never leaves this device</b>.
      </p>
      <p>The model is downloaded once, and kept for next time.</p>
      <ul class="download-list">
        <li>${origin} <b>${model.bytes ? inMegabytes(model.bytes) : 'size unknown'}</b></li>
        <li>The program that runs it, from this site <b>${inMegabytes(runtimeBytes)}</b></li>
      </ul>
      <div class="dialog-actions">
        <button class="button primary" autofocus @click=${() => (choice = model)}>
          Download ${model.bytes ? inMegabytes(model.bytes + runtimeBytes) : ''}
        </button>
        <label class="button">Use a model file<input type="file" @change=${chooseFile} /></label>
        <button class="button">Not now</button>
      </div>
      <p class="small-print">
        <a href=${MODEL_PAGE} target="_blank">Depth Anything V2 Small</a> is under the Apache License 2.0, and ONNX
        Runtime under the <a href="licences/onnxruntime.txt" target="_blank">MIT License</a>.
      </p>`,
  );
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(choice)));
}
