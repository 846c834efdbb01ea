import type { ViewSource } from '../pose/cover.js';

/** One `cover` layer, as its group sees it. */
export interface CoverMember {
  /** The scale that it needs by itself; undefined until it is measured, and while it has no box. */
  readonly ownScale: number | undefined;
  /** Inside another layer, whose enlargement it already shares. */
  readonly isNested: boolean;
  measure(): void;
  onScale(scale: number): void;
}

const groups = new WeakMap<Element, CoverGroup>();

/** The `cover` layers of one stack. It gives each its own scale or, in an `aligned` stack, the largest of them. */
export class CoverGroup {
  readonly members = new Set<CoverMember>();
  isAligned = false;
  /** Set while the stack knows that only some poses, and some parts of it, can be seen. */
  views: ViewSource | undefined;
  #isScheduled = false;
  #isStale = false;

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

  /** Call this when `views` would give other views. */
  remeasure(): void {
    this.#isStale = true;
    this.scheduleScales();
  }

  #applyScales(): void {
    // A layer that has not been measured yet will be, once it has a box.
    if (this.#isStale) for (const member of this.members) if (member.ownScale) member.measure();
    this.#isStale = false;
    this.#isScheduled = false;
    let largest = 1;
    for (const { ownScale = 1, isNested } of this.members) if (!isNested) largest = Math.max(largest, ownScale);
    for (const { ownScale, isNested, onScale } of this.members) {
      if (ownScale) onScale(this.isAligned && !isNested ? largest : ownScale);
    }
  }
}
