/** Makes a stack reachable by keyboard while it needs to be, and leaves a `tabindex` of the author's alone. */
export class TabStop {
  readonly #stack: HTMLElement;
  #isOurs = false;

  constructor(stack: HTMLElement) {
    this.#stack = stack;
  }

  update(isNeeded: boolean): void {
    const stack = this.#stack;
    this.#isOurs &&= stack.getAttribute('tabindex') === '0';
    if (isNeeded && !stack.hasAttribute('tabindex')) {
      stack.tabIndex = 0;
      this.#isOurs = true;
    } else if (!isNeeded && this.#isOurs) {
      stack.removeAttribute('tabindex');
    }
  }
}
