/**
 * Holds the solid, and can keep its rotation from changing what the page can scroll. That takes layout containment, which
 * also hides the content's baseline from the line that it stands in, so a marker is put where the baseline was.
 */
export class ContainmentBox {
  readonly element = document.createElement('div');
  readonly #baseline = document.createElement('div');
  /** Stays where the marker is, and reports the distance to the box's far edge in fractions of a px. */
  readonly #ruler = document.createElement('div');

  constructor(content: HTMLElement) {
    this.element.className = 'xl-frame';
    this.#baseline.className = 'xl-baseline';
    this.#baseline.append(this.#ruler);
    this.element.append(content, this.#baseline);
  }

  /** Call this again whenever the content may have changed. */
  contain(): void {
    const { classList } = this.element;
    classList.add('xl-contained', 'xl-measuring');
    this.#baseline.style.marginBlockEnd = '';
    this.#baseline.style.marginBlockEnd = getComputedStyle(this.#ruler).insetBlockEnd;
    classList.remove('xl-measuring');
  }

  release(): void {
    this.element.classList.remove('xl-contained');
  }
}
