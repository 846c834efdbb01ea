// The design's name and whether it is saved, and the ways to take it away.
import { html, type TemplateResult } from 'lit';
import { copyText } from '../../site/copy.js';
import { hasOwnPictures } from '../design/design.js';
import { download, saveProject } from '../export/downloads.js';
import type { Store } from '../state/store.js';
import { writeAddress } from '../storage/address-bar.js';
import type { SaveStatus } from '../storage/autosave.js';
import type { MyDesigns } from '../storage/my-designs.js';
import { nameBox } from './controls.js';
import { showDesigns } from './designs-dialog.js';
import { icon } from './icons.js';

const STATUS_TEXT: Record<SaveStatus, string> = {
  unedited: 'Saves once you edit it',
  saving: 'Saving…',
  saved: 'Saved in this browser',
  failed: 'Not saved',
};

function copyLink(store: Store, button: HTMLElement): void {
  // Where the clipboard is refused, the address bar is the text to select.
  writeAddress(store);
  void copyText(button, location.href);
  if (hasOwnPictures(store.state.design)) {
    store.notify({
      text: 'The link holds the names of your images, not the images. To send those too, save the project.',
    });
  }
}

export function historyButtons(store: Store): TemplateResult {
  const button = (name: 'Undo' | 'Redo', step: string | undefined, run: () => void): TemplateResult =>
    html`<button
      class="tool"
      aria-label=${name}
      title=${step ? `${name}: ${step}` : name}
      aria-disabled=${!step}
      @click=${run}
    >
      ${icon(name)}
    </button>`;
  const { undoLabel, redoLabel } = store.workspace;
  return html`${button('Undo', undoLabel, () => store.undo())}${button('Redo', redoLabel, () => store.redo())}`;
}

export function toolbar(store: Store, designs: MyDesigns): TemplateResult {
  const { name, designId } = store.state;
  const status = designs.autosave.statusOf(designId);
  return html`<h1 class="unseen">Playground</h1>
    <button class="button with-icon" aria-haspopup="dialog" @click=${() => showDesigns(store, designs)}>
      ${icon('designs')}Designs
    </button>
    <div class="title">
      ${nameBox('Name of this design', name, (text) => store.rename(text))}
      <span class="save-status is-${status}">${STATUS_TEXT[status]}</span>
    </div>
    <div class="share">
      <button class="button" @click=${() => saveProject(store, designs.autosave)}>Save project</button>
      <button class="button" @click=${(event: Event) => copyLink(store, event.target as HTMLElement)}>Copy link</button>
      <button class="button primary" @click=${() => download(store, 'page')}>Download page</button>
    </div>`;
}
