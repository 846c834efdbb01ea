/** A style sheet, adopted by one shadow root, whose text may be replaced. Unlike `<style>` it passes a strict CSP. */
export class LiveSheet {
  #sheet: CSSStyleSheet | undefined;
  #text = '';

  write(root: ShadowRoot, text: string): void {
    if (text === this.#text) return;
    if (!this.#sheet) root.adoptedStyleSheets.push((this.#sheet = new CSSStyleSheet()));
    this.#sheet.replaceSync((this.#text = text));
  }
}
