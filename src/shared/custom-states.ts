const statesByElement = new WeakMap<HTMLElement, CustomStateSet>();

/** Sets or clears a state for CSS's `:state()`. Returns false if the element cannot have custom states. */
export function setCustomState(element: HTMLElement, name: string, isOn: boolean): boolean {
  try {
    const states = statesByElement.get(element) ?? element.attachInternals?.().states;
    statesByElement.set(element, states);
    if (isOn) states.add(name);
    else states.delete(name);
    return true;
  } catch {
    // The browser has no `:state()`, or a subclass has taken the element's internals.
    return false;
  }
}
