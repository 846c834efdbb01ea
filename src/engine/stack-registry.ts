// Two copies of the library meet through these shapes, so none of their members may be renamed or removed.
import type { Formula, LayerSettings } from '../pose/formula.js';
import type { Channel } from '../pose/signals.js';
import { pageWide } from '../shared/page-wide.js';
import { Topic } from '../shared/topic.js';
import type { PoseFrame } from './pose-frame.js';

/** What a stack tells each of its layers. */
export interface LayerContext {
  readonly defaults: Partial<LayerSettings>;
  readonly travel: Formula['travel'];
  /** Inside another layer, whose content it is. */
  readonly isNested: boolean;
  /** The largest value that any signal can have. */
  readonly intensity?: number;
  /** No CSS of the author's reads the pose's properties. */
  readonly isDirect?: boolean;
  /** The author's CSS gives it depth, as `transform-style: preserve-3d` does. */
  readonly has3dContent?: boolean;
}

/** What a layer asks of its stack. */
export interface LayerNeeds {
  readonly channels: readonly Channel[];
  readonly covers: boolean;
}

/** An element that draws a stack's pose. Only layers have the optional members. */
export interface StackMember {
  readonly element: HTMLElement;
  draw(frame: PoseFrame): void;
  place?(context: LayerContext): LayerNeeds;
  letClicksThrough?(): void;
}

/** A stack, as its members see it. */
export interface Stack {
  readonly element: HTMLElement;
  join(member: StackMember): void;
  leave(member: StackMember): void;
  /** A layer's needs may have changed. */
  refresh(): void;
}

class StackRegistry {
  /** Each stack, by its element. Released copies of the library read it under this name. */
  readonly leaders = new WeakMap<Element, Stack>();
  /** Fires, in batches, when an element's nearest stack may have changed. */
  readonly moves = new Topic(() => () => this.#cancelReport());
  #timer: number | undefined;

  reportMove(): void {
    if (!this.moves.hasListeners) return;
    // A microtask would run once for every stack that the parser meets.
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.moves.notify();
    });
  }

  #cancelReport(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

export const stackRegistry = pageWide('stacks@1', () => new StackRegistry());
