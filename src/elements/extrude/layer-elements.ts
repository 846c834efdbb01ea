import { render } from 'lit/html.js';
import type { LayerPlan } from './layers.js';

export interface Appearance {
  readonly fade: boolean;
  /** What the builder drew for each layer. It takes the place of the slots. */
  readonly built: readonly unknown[] | undefined;
  /** Authors who give the sides content of their own have chosen its colour. */
  readonly shadesSides: boolean;
}

/** The element of each layer, and what it holds: a slot, the builder's drawing, or room for a copy. */
export class LayerElements {
  /** By their steps from the mid layer toward the viewer. */
  readonly byStep = new Map<number, HTMLElement>();
  /** Each slot in use, and the faces that show copies of it. */
  readonly facesBySlot = new Map<HTMLSlotElement, HTMLElement[]>();
  readonly defaultSlot = document.createElement('slot');
  readonly #parent: HTMLElement;

  constructor(parent: HTMLElement) {
    this.#parent = parent;
  }

  build(plans: readonly LayerPlan[], { fade, built, shadesSides }: Appearance): void {
    this.#removeAllButMid();
    const lastIndex = plans.length - 1;
    plans.forEach((plan, index) => {
      const layer = this.byStep.get(plan.step) ?? this.#addLayer(plan.step);
      layer.setAttribute('part', `layer layer-${index} ${plan.role}`);
      layer.style.zIndex = `${index}`;
      layer.style.opacity = `${fade ? (index + 1) / plans.length : 1}`;
      layer.style.setProperty('--xl-layer', `${lastIndex > 0 ? index / lastIndex : 1}`);

      const face = layer.firstElementChild as HTMLElement;
      const hasOwnContent = Boolean(built ?? plan.slot);
      face.classList.toggle('xl-own', hasOwnContent);
      face.classList.toggle('xl-shaded', shadesSides && !hasOwnContent && index < lastIndex);

      if (built) render(built[index], face);
      const holdsOriginal = built ? plan.role === 'mid' : this.#fillFromSlot(face, plan);
      layer.inert = !holdsOriginal;
    });
  }

  /** The mid layer is never replaced, so that the original keeps its focus and scroll position. */
  #removeAllButMid(): void {
    for (const [step, layer] of this.byStep) {
      if (step === 0) continue;
      this.byStep.delete(step);
      layer.remove();
    }
    this.facesBySlot.clear();
  }

  #addLayer(step: number): HTMLElement {
    const layer = document.createElement('div');
    // A filter on the layer itself would be run on every frame. On a child, its face, it is painted once.
    layer.append(document.createElement('div'));
    this.byStep.set(step, layer);
    this.#parent.append(layer);
    return layer;
  }

  /** The mid layer, and the first to show a named slot, get the slot itself: then this returns true. */
  #fillFromSlot(face: HTMLElement, { role, slot: name }: LayerPlan): boolean {
    const slot = name ? this.#namedSlot(name) : this.defaultSlot;
    const holdsOriginal = name ? !this.facesBySlot.has(slot) : role === 'mid';
    const faces = this.facesBySlot.get(slot) ?? [];
    this.facesBySlot.set(slot, faces);
    if (holdsOriginal) render(slot, face);
    else faces.push(face);
    return holdsOriginal;
  }

  #namedSlot(name: string): HTMLSlotElement {
    const inUse = [...this.facesBySlot.keys()].find((slot) => slot.name === name);
    return inUse ?? Object.assign(document.createElement('slot'), { name });
  }
}
