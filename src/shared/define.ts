/** Registers a tag, unless this is a server or another copy of the library got there first. */
export function define(tag: string, constructor: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, constructor);
}
