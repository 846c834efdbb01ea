// The row of samples above a stage. It also keeps the visitor's own bundles and edits, so that choosing another loses nothing.
import { html, render } from 'lit';
import type { EditableBundle } from './editable.js';

export interface GalleryItem {
  readonly name: string;
  /** A sample's picture. */
  readonly poster?: string;
  /** A sample's zip, or the visitor's files. */
  readonly source: string | File[];
  /** Once it has been opened: its files, and the text in the editor. */
  opened?: { readonly bundle: EditableBundle; text: string };
  /** True from an edit until the next download. */
  hasUnsavedEdits?: boolean;
}

export class Gallery {
  current: GalleryItem | undefined;
  readonly #items: GalleryItem[];
  readonly #onChoose: (item: GalleryItem) => void;

  constructor(samples: readonly GalleryItem[], onChoose: (item: GalleryItem) => void) {
    this.#items = [...samples];
    this.#onChoose = onChoose;
    addEventListener('beforeunload', (event) => {
      if (this.#items.some(({ hasUnsavedEdits }) => hasUnsavedEdits)) event.preventDefault();
    });
    this.#render();
  }

  /** Marks an item as the one on the stage. A new one joins the row. */
  select(item: GalleryItem): void {
    if (!this.#items.includes(item)) this.#items.unshift(item);
    this.current = item;
    this.#render();
  }

  recordEdit(text: string): void {
    if (!this.current?.opened) return;
    this.current.opened.text = text;
    this.current.hasUnsavedEdits = true;
  }

  #render(): void {
    const buttons = this.#items.map((item) => {
      const picture = item.poster
        ? html`<img loading="lazy" fetchpriority="low" src=${item.poster} alt="" />`
        : html`<span class="own">Yours</span>`;
      return html`<button aria-pressed=${item === this.current} @click=${() => this.#onChoose(item)}>
        ${picture}${item.opened?.bundle.name && !item.poster ? item.opened.bundle.name : item.name}
      </button>`;
    });
    render(buttons, document.querySelector<HTMLElement>('.gallery')!);
  }
}
