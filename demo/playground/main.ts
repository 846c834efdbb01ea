import { render } from 'lit';
import { addFiles } from './add-files.js';
import { followAddressBar } from './address-bar.js';
import { acceptDroppedFiles } from './file-inputs.js';
import { page } from './page.js';
import { previewSettled } from './preview.js';
import { Store } from './store.js';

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
