import { propertyOf } from '../pose/formula.js';
import type { Mix } from '../pose/mixing.js';
import { CHANNELS, isAxis, type Channel } from '../pose/signals.js';
import { windowOf } from '../shared/tree.js';
import type { PoseFrame } from './pose-frame.js';

const registeredIn = new WeakSet<Document>();

/** An inherited property would restyle every descendant in every frame. `@property` is ignored in a shadow root. */
export function registerPoseProperties(element: Element): void {
  const { document, CSS } = windowOf(element);
  if (registeredIn.has(document)) return;
  registeredIn.add(document);
  for (const channel of CHANNELS) {
    try {
      CSS.registerProperty({ name: propertyOf(channel), syntax: '*', inherits: false, initialValue: '0' });
    } catch {
      // Another copy of the library has registered it, or the browser cannot.
    }
  }
}

export interface Binding {
  readonly property: string;
  readonly key: keyof Mix;
}

/** A layer always gets `--xl-x` and `--xl-y`, for its author's CSS, and other channels only if it reads them. */
export function bindingsFor(channels: readonly Channel[], isPLayer = false): Binding[] {
  return [
    { property: '--xl-x', key: isPLayer ? 'pLayerX' : 'x' },
    { property: '--xl-y', key: isPLayer ? 'pLayerY' : 'y' },
    ...channels.filter((channel) => !isAxis(channel)).map((key) => ({ property: propertyOf(key), key })),
  ];
}

/** Keeps custom properties on one element in step with a pose. */
export class PoseProperties {
  readonly element: HTMLElement;
  #bindings: readonly Binding[];
  #hasWritten = false;

  constructor(element: HTMLElement, bindings: readonly Binding[] = []) {
    this.element = element;
    this.#bindings = bindings;
  }

  bind(bindings: readonly Binding[]): void {
    this.clear();
    this.#bindings = bindings;
  }

  /** Writes unchanged values too, since a framework that binds `style` may have wiped them. */
  draw({ mix, phase }: PoseFrame): void {
    if (phase === 'rest' && !this.#hasWritten) return;
    this.#hasWritten = true;
    const { style } = this.element;
    for (const { property, key } of this.#bindings) style.setProperty(property, `${mix[key]}`);
  }

  clear(): void {
    if (this.#hasWritten) for (const { property } of this.#bindings) this.element.style.removeProperty(property);
    this.#hasWritten = false;
  }
}
