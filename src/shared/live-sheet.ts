import { windowOf } from './tree.js';

type Root = Document | ShadowRoot;

const sheetsByRoot = new WeakMap<Root, Set<LiveSheet>>();
/** The text that each of our constructed sheets holds. */
const texts = new WeakMap<CSSStyleSheet, string>();

const canAdopt = (): boolean => 'adoptedStyleSheets' in Document.prototype;

/**
 * A style sheet for a shadow root or a document, whose text may be replaced. Unlike `<style>` it passes a strict CSP.
 * Several roots may share one whose text never changes.
 */
export class LiveSheet {
  /** A constructed sheet belongs to one document. */
  readonly #sheets = new WeakMap<Document, CSSStyleSheet>();
  /** For browsers that cannot adopt a sheet. */
  readonly #elements = new WeakMap<Root, HTMLStyleElement>();
  #text = '';

  /** Gives a root back the sheets that it lost by moving to another document. */
  static restore(root: Root): void {
    if (!canAdopt() || !(root.ownerDocument ?? root).defaultView) return;
    const ours = [...(sheetsByRoot.get(root) ?? [])].map((sheet) => sheet.#updateSheet(root));
    const others = root.adoptedStyleSheets.filter((sheet) => !texts.has(sheet));
    const hasAll = ours.every((sheet) => root.adoptedStyleSheets.includes(sheet));
    if (!hasAll) root.adoptedStyleSheets = [...ours, ...others];
  }

  /** A root's sheets cascade in the order in which they were first given any text. */
  write(root: Root, text: string): void {
    const sheets = sheetsByRoot.get(root) ?? new Set();
    const isNew = !sheets.has(this);
    if (text === (isNew ? '' : this.#text)) return;
    this.#text = text;
    sheetsByRoot.set(root, sheets.add(this));
    if (!canAdopt()) this.#updateElement(root);
    else if (isNew) LiveSheet.restore(root);
    else this.#updateSheet(root);
  }

  #updateSheet(root: Root): CSSStyleSheet {
    const view = windowOf(root);
    const sheet = this.#sheets.get(view.document) ?? new view.CSSStyleSheet();
    this.#sheets.set(view.document, sheet);
    if (texts.get(sheet) !== this.#text) sheet.replaceSync(this.#text);
    texts.set(sheet, this.#text);
    return sheet;
  }

  #updateElement(root: Root): void {
    const parent = 'head' in root ? root.head : root;
    const element = this.#elements.get(root) ?? parent.appendChild(document.createElement('style'));
    this.#elements.set(root, element);
    element.textContent = this.#text;
  }
}
