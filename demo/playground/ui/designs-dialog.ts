// The list of the user's designs, in which to open, name and delete them.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { UNTITLED } from '../design/names.js';
import { EMPTY_DESIGN } from '../design/samples.js';
import { addFiles } from '../import/add-files.js';
import { filePicker } from '../import/file-inputs.js';
import type { Store } from '../state/store.js';
import type { Listed, MyDesigns } from '../storage/my-designs.js';
import { nameBox } from './controls.js';
import { icon } from './icons.js';
import { notices } from './notices.js';
import { designThumbnail } from './thumbnail.js';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const dialog = (): HTMLDialogElement => document.querySelector('dialog.designs')!;

export async function showDesigns(store: Store, designs: MyDesigns): Promise<void> {
  await designs.refresh();
  store.update({ showsDesigns: true, notice: undefined });
  dialog().showModal();
  await designs.loadThumbnails();
}

function details(store: Store, designs: MyDesigns, { id, usedAt, design }: Listed): string {
  const count = design?.layers.length;
  const isUnsaved = designs.autosave.statusOf(id) === 'failed';
  const when = id === store.state.designId ? 'Open now' : Number.isFinite(usedAt) && WHEN.format(usedAt);
  const size = count === undefined ? 'Cannot be read' : `${count} ${count === 1 ? 'layer' : 'layers'}`;
  return [isUnsaved && 'Not saved', size, when].filter(Boolean).join(' · ');
}

function row(store: Store, designs: MyDesigns, listed: Listed): TemplateResult {
  const { id, name, design } = listed;
  async function open(): Promise<void> {
    if (await designs.open(id)) dialog().close();
  }
  async function remove(): Promise<void> {
    await designs.delete(id);
    dialog().querySelector<HTMLElement>('.notice .button')?.focus();
  }
  return html`<li aria-current=${id === store.state.designId}>
    <div @click=${open}>${designThumbnail(design)}</div>
    <div class="title">
      ${nameBox(`Name of ${name}`, name, (text) => void designs.rename(id, text))}
      <span class="save-status">${details(store, designs, listed)}</span>
    </div>
    <button class="button" aria-label="Open ${name}" @click=${open}>Open</button>
    <button class="tool" aria-label="Delete ${name}" title="Delete" @click=${remove}>${icon('delete')}</button>
  </li>`;
}

function contents(store: Store, designs: MyDesigns): TemplateResult {
  const { list } = designs;
  function startEmpty(): void {
    store.openNew(UNTITLED, EMPTY_DESIGN);
    dialog().close();
  }
  function openProject(files: File[]): void {
    addFiles(store, files);
    dialog().close();
  }
  return html`<header>
      <h2 id="designs-title">Your designs</h2>
      <button class="tool" aria-label="Close" @click=${() => dialog().close()}>${icon('close')}</button>
    </header>
    <div class="actions">
      <button class="button primary" @click=${startEmpty}>New design</button>
      ${filePicker('Open project', openProject, { accept: '' })}
    </div>
    ${
      list.length > 0
        ? html`<ul>
            ${repeat(
              list,
              ({ id }) => id,
              (listed) => row(store, designs, listed),
            )}
          </ul>`
        : html`<p class="none">Nothing yet. Add your pictures or edit a sample, and it appears here.</p>`
    }
    <p class="help">
      These are kept in this browser only. For a backup, or another computer, choose <b>Save project</b>.
    </p>
    ${notices(store, designs.autosave)}`;
}

export function designsDialog(store: Store, designs: MyDesigns): TemplateResult {
  return html`<dialog
    class="designs"
    aria-labelledby="designs-title"
    @close=${() => store.update({ showsDesigns: dialog().open })}
    @pointerdown=${({ target }: Event) => target === dialog() && dialog().close()}
  >
    <div>${store.state.showsDesigns ? contents(store, designs) : nothing}</div>
  </dialog>`;
}
