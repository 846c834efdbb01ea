import { render } from 'lit';
import { addFiles, holdFilesUntil } from './import/add-files.js';
import { acceptDroppedFiles } from './import/file-inputs.js';
import { frameReady, previewSettled } from './preview/frame.js';
import { followStageSize, updatePreview } from './preview/stage.js';
import { Store } from './state/store.js';
import { followAddressBar } from './storage/address-bar.js';
import { MyDesigns } from './storage/my-designs.js';
import { page } from './ui/page.js';
import { acceptShortcuts } from './ui/shortcuts.js';

const main = document.querySelector('main') as HTMLElement;
const store = new Store();
const designs = new MyDesigns(store);

async function draw(): Promise<void> {
  render(page(store, designs), main);
  updatePreview(store);
  // The controls show the values that the preview uses, which are known only once it has updated.
  await previewSettled();
  render(page(store, designs), main);
}

function listenTo(view: Window): void {
  acceptDroppedFiles(view, (files) => addFiles(store, files));
  acceptShortcuts(view, store, designs.autosave);
}

async function start(): Promise<void> {
  await followAddressBar(store, designs);
  store.addEventListener('change', draw);
  store.update({ device: matchMedia('(max-width: 600px)').matches ? 'Phone' : 'Desktop' });
  followStageSize(store);
  try {
    listenTo(await frameReady);
    store.update();
  } catch {
    store.complain('The preview could not be loaded. Check your connection, and reload the page.');
  }
}

listenTo(window);
holdFilesUntil(start());
