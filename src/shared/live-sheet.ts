/** A style sheet, adopted by one shadow root, whose text may be replaced. Unlike `<style>` it passes a strict CSP. */
export class LiveSheet {
  #sheet: CSSStyleSheet | undefined;
  #text = '';

  write(root: ShadowRoot, text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    if (!this.#sheet) {
      this.#sheet = new CSSStyleSheet();
      root.adoptedStyleSheets.push(this.#sheet);
    }
    this.#sheet.replaceSync(text);
  }
}
