import type { ReactiveController } from '@lit/reactive-element';
import type { Formula, LayerSettings } from '../pose/formula.js';
import type { Channel } from '../pose/signals.js';
import type { ControllerHost } from './activity.js';
import type { Stop } from '../shared/listen.js';
import { pageWide } from '../shared/page-wide.js';
import { Topic } from '../shared/topic.js';
import { ancestorsOf } from '../shared/tree.js';
import type { PoseFrame } from './pose-controller.js';

/** What a stack tells each of its layers. */
export interface Placement {
  readonly defaults: Partial<LayerSettings>;
  readonly travel: Formula['travel'];
  /** Inside another layer, whose content it is. */
  readonly isNested: boolean;
}

/** An element that draws a stack's pose. Only layers have the optional members. */
export interface Follower {
  readonly element: HTMLElement;
  draw(frame: PoseFrame): void;
  /** Returns what the layer needs of the stack. */
  place?(placement: Placement): { channels: readonly Channel[]; covers: boolean };
  letClicksThrough?(): void;
}

/** A stack, as its followers see it. They may come from another copy of the library, hence no `instanceof`. */
export interface Leader {
  readonly element: HTMLElement;
  join(follower: Follower): void;
  leave(follower: Follower): void;
  /** A layer's needs may have changed. */
  refresh(): void;
}

class Registry {
  readonly leaders = new WeakMap<Element, Leader>();
  /** Fires, in batches, when the way from an element up to its stack may have changed. */
  readonly moves = new Topic(() => () => (this.#timer = void clearTimeout(this.#timer)));
  #timer: number | undefined;

  reportMove(): void {
    if (!this.moves.hasListeners) return;
    // A microtask would run once for every stack that the parser meets.
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.moves.notify();
    });
  }
}

export const registry = pageWide('stacks@1', () => new Registry());

/** Keeps a follower joined to the nearest stack above it, through wrappers and shadow roots. */
export class Membership implements ReactiveController {
  leader: Leader | undefined;
  readonly #follower: Follower;
  readonly #onChange: (leader?: Leader) => void;
  #stopWatching: Stop | undefined;

  constructor(host: ControllerHost, follower: Follower, onChange: (leader?: Leader) => void) {
    this.#follower = follower;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected(): void {
    this.#findLeader();
    // A wrapper may yet render a stack round its slot, or the stack's own script may come later.
    if (this.leader?.element !== this.#follower.element.parentNode) {
      this.#stopWatching = registry().moves.subscribe(this.#findLeader);
    }
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#follow(undefined);
  }

  readonly #findLeader = (): void => {
    const { leaders } = registry();
    for (const ancestor of ancestorsOf(this.#follower.element)) {
      if (leaders.has(ancestor)) return this.#follow(leaders.get(ancestor));
    }
    this.#follow(undefined);
  };

  #follow(leader: Leader | undefined): void {
    if (leader === this.leader) return;
    this.leader?.leave(this.#follower);
    this.leader = leader;
    this.#onChange(leader);
    leader?.join(this.#follower);
  }
}
