/** One `cover` layer, as its group sees it. */
export interface CoverMember {
  /** The scale that it needs by itself; undefined until it is measured, and while it has no box. */
  readonly ownScale: number | undefined;
  /** Inside another layer, whose enlargement it already shares. */
  readonly isNested: boolean;
  onScale(scale: number): void;
}

const groups = new WeakMap<Element, CoverGroup>();

/** The `cover` layers of one stack. It gives each its own scale or, in an `aligned` stack, the largest of them. */
export class CoverGroup {
  readonly members = new Set<CoverMember>();
  isAligned = false;
  #isScheduled = false;

  static of(stack: Element): CoverGroup {
    const group = groups.get(stack) ?? new CoverGroup();
    groups.set(stack, group);
    return group;
  }

  /** Deferred, so that measuring many layers does not force a style recalculation for each. */
  scheduleScales(): void {
    if (!this.#isScheduled) queueMicrotask(() => this.#applyScales());
    this.#isScheduled = true;
  }

  #applyScales(): void {
    this.#isScheduled = false;
    let largest = 1;
    for (const { ownScale = 1, isNested } of this.members) if (!isNested) largest = Math.max(largest, ownScale);
    for (const { ownScale, isNested, onScale } of this.members) {
      if (ownScale) onScale(this.isAligned && !isNested ? largest : ownScale);
    }
  }
}
