import { propertyOf } from '../pose/declarations.js';
import { keyOf, type Mix } from '../pose/mixing.js';
import { CHANNELS, type Channel } from '../pose/signals.js';
import { windowOf } from '../shared/tree.js';
import { restoreInlineStyle } from './direct-style.js';
import type { PoseFrame } from '../engine/pose-frame.js';

const POSE_PROPERTIES = CHANNELS.map(propertyOf);
const registeredIn = new WeakSet<Document>();

/** An inherited property would restyle every descendant in every frame. `@property` is ignored in a shadow root. */
export function registerPoseProperties(element: Element): void {
  const { document, CSS } = windowOf(element);
  if (registeredIn.has(document)) return;
  registeredIn.add(document);
  for (const name of POSE_PROPERTIES) {
    try {
      CSS.registerProperty({ name, syntax: '*', inherits: false, initialValue: '0' });
    } catch {
      // Another copy of the library has registered it, or the browser cannot.
    }
  }
}

/** A clone, or a page restored from a cache, carries the pose that its original had. */
export function removeClonedPose(element: HTMLElement): void {
  if (!element.hasAttribute('style')) return;
  for (const name of POSE_PROPERTIES) element.style.removeProperty(name);
  restoreInlineStyle(element);
}

export interface Binding {
  readonly property: string;
  readonly key: keyof Mix;
}

/** A layer always gets `--xl-x` and `--xl-y`, for its author's CSS, and other channels only if it reads them. */
export function bindingsFor(channels: readonly Channel[], isPLayer = false): Binding[] {
  const written = new Set<Channel>(['x', 'y', ...channels]);
  return [...written].map((channel) => ({ property: propertyOf(channel), key: keyOf(channel, isPLayer) }));
}

/** Keeps custom properties on one element in step with a pose. */
export class PoseProperties {
  readonly element: HTMLElement;
  readonly #bindings: (Binding & { level?: number })[];
  #style: CSSStyleDeclaration | undefined;

  constructor(element: HTMLElement, bindings: readonly Binding[]) {
    this.element = element;
    this.#bindings = bindings.map((binding) => ({ ...binding }));
  }

  /** Writes unchanged values too, since a framework that binds `style` may have wiped them. A wiped 0 is still 0. */
  draw({ mix, phase }: PoseFrame): void {
    if (phase === 'rest' && !this.#style) return;
    this.#style ??= this.element.style;
    for (const binding of this.#bindings) {
      const level = mix[binding.key];
      const staysZero = level === 0 && binding.level === 0 && phase === 'moving';
      if (!staysZero) this.#style.setProperty(binding.property, `${level}`);
      binding.level = level;
    }
  }

  clear(): void {
    for (const binding of this.#bindings) {
      this.#style?.removeProperty(binding.property);
      binding.level = undefined;
    }
    this.#style = undefined;
  }
}
