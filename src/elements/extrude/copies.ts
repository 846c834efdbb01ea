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

  /** Fills each slot's layers with copies of its content, and returns the original elements. */
  update(layersBySlot: Map<HTMLSlotElement, HTMLElement[]>, definitions: HTMLElement): Element[] {
    const copier = new Copier();
    const contents: [Node, HTMLElement[]][] = [...layersBySlot].map(([slot, all]) => [copier.copyContent(slot), all]);
    contents.push([copier.copyDefinitions(this.#root.host.getRootNode() as Document), [definitions]]);

    this.#sheet.write(this.#root, copier.css);
    for (const [content, layers] of contents) {
      for (const layer of layers) {
        if (!content.isEqualNode(this.#shown.get(layer) ?? null)) render(content.cloneNode(true), layer);
        this.#shown.set(layer, content);
      }
    }
    for (const canvas of this.#root.querySelectorAll<HTMLCanvasElement>('canvas[data-xl]')) {
      const original = copier.originals[Number(canvas.dataset.xl)] as HTMLCanvasElement;
      // Setting a size clears the canvas, and drawing one that has none throws.
      canvas.width = original.width;
      if (original.width * original.height) canvas.getContext('2d')!.drawImage(original, 0, 0);
    }
    return copier.originals;
  }
}
