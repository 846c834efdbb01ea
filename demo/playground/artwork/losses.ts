import { listOf } from '../wording.js';

/** Collects what a layered file holds that a stack cannot, for one message. */
export class Losses {
  readonly #layersByLoss = new Map<string, Set<string>>();

  /** `loss` completes "Not kept: …". Without a layer's name, it is of the whole file. */
  add(loss: string, layerName?: string): void {
    const names = this.#layersByLoss.get(loss) ?? new Set();
    if (layerName !== undefined) names.add(layerName);
    this.#layersByLoss.set(loss, names);
  }

  get isEmpty(): boolean {
    return this.#layersByLoss.size === 0;
  }

  get phrases(): string[] {
    return [...this.#layersByLoss].map(([loss, names]) => (names.size > 0 ? `${loss} in ${listOf([...names])}` : loss));
  }
}
