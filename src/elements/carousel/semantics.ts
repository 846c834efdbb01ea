/** Those that start with `xl-` are for our own styles, and are not public. */
export type SlideState = 'current' | 'in-view' | 'xl-plain' | 'xl-fitted' | 'xl-distant';

/** Before `:state()`, Chromium had states, but refused these names. */
export function supportsStates(): boolean {
  return CSS.supports('selector(:state(current))');
}

interface Description {
  readonly roleDescription: string;
  readonly label?: string;
}

/** What an element tells assistive technology and `:state()`, with no attribute. Old browsers go without. */
export class Semantics {
  readonly #internals: ElementInternals | undefined;
  /** Held, because WebKit forgets what the set holds once it has collected it, while the states go on matching. */
  readonly #states: CustomStateSet | undefined;

  constructor(element: HTMLElement) {
    this.#internals = element.attachInternals?.();
    this.#states = this.#internals?.states;
  }

  /** The author's own ARIA attributes win. */
  describe({ roleDescription, label }: Description): void {
    if (!this.#internals) return;
    this.#internals.role = 'group';
    this.#internals.ariaRoleDescription = roleDescription;
    this.#internals.ariaLabel = label ?? null;
  }

  setAriaCurrent(isCurrent: boolean): void {
    if (this.#internals) this.#internals.ariaCurrent = isCurrent ? 'true' : null;
  }

  setState(state: SlideState, isOn: boolean): void {
    const states = this.#states;
    if (!states || states.has(state) === isOn || !supportsStates()) return;
    if (isOn) states.add(state);
    else states.delete(state);
  }
}
