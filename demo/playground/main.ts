import { render } from 'lit';
import { addFiles } from './import/add-files.js';
import { followAddressBar } from './storage/address-bar.js';
import { acceptDroppedFiles } from './import/file-inputs.js';
import { page } from './ui/page.js';
import { previewSettled } from './ui/preview.js';
import { Store } from './state/store.js';

const main = document.querySelector('main') as HTMLElement;
const store = new Store();

async function draw(): Promise<void> {
  render(page(store), main);
  // The controls show the values that the preview uses, which are known only once it has updated.
  await previewSettled();
  render(page(store), main);
}

followAddressBar(store);
acceptDroppedFiles((files) => addFiles(store, files));
store.addEventListener('change', draw);
void draw();
