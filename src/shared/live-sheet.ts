/** A style sheet, adopted by one shadow root, whose text may be replaced. Unlike `<style>` it passes a strict CSP. */
export class LiveSheet {
  #sheet: CSSStyleSheet | undefined;
  #text = '';

  write(root: ShadowRoot, text: string): void {
    if (text === this.#text) return;
    // A sheet belongs to one document, and is dropped when its element moves to another.
    if (!this.#sheet || !root.adoptedStyleSheets.includes(this.#sheet)) {
      this.#sheet = new (root.ownerDocument.defaultView ?? window).CSSStyleSheet();
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    }
    this.#sheet.replaceSync((this.#text = text));
  }
}
