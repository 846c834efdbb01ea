import { render } from 'lit/html.js';
import { LiveSheet } from '../../shared/live-sheet.js';
import { Copier } from './copier.js';

/** Keeps the copies in a shadow root like their originals, touching only what has changed. */
export class Copies {
  readonly #root: ShadowRoot;
  readonly #sheet = new LiveSheet();
  readonly #shown = new WeakMap<HTMLElement, Node>();

  constructor(root: ShadowRoot) {
    this.#root = root;
  }

  /** Fills each slot's faces with copies of its content, and returns the original elements. */
  update(facesBySlot: Map<HTMLSlotElement, HTMLElement[]>, definitionsHolder: HTMLElement): Element[] {
    // Every style is read before anything is written, so that the browser works them out once.
    const copier = new Copier();
    const contents = [...facesBySlot].map(([slot, faces]) => ({ content: copier.copyContent(slot), faces }));
    const definitions = copier.copyDefinitions(this.#root.host.getRootNode() as Document | ShadowRoot);

    this.#sheet.write(this.#root, copier.css);
    for (const { content, faces } of contents) {
      for (const face of faces) this.#show(content, face);
    }
    this.#show(definitions, definitionsHolder);
    for (const canvas of this.#root.querySelectorAll<HTMLCanvasElement>('canvas[data-xl]')) {
      copyDrawing(copier.originals[Number(canvas.dataset.xl)] as HTMLCanvasElement, canvas);
    }
    return copier.originals;
  }

  #show(content: Node, holder: HTMLElement): void {
    const isShown = content.isEqualNode(this.#shown.get(holder) ?? null);
    if (!isShown) render(content.cloneNode(true), holder);
    this.#shown.set(holder, content);
  }
}

function copyDrawing(original: HTMLCanvasElement, copy: HTMLCanvasElement): void {
  // Setting a size clears the canvas, and drawing one that has none throws.
  copy.width = original.width;
  if (original.width > 0 && original.height > 0) copy.getContext('2d')?.drawImage(original, 0, 0);
}
