import type { ReactiveController } from '@lit/reactive-element';
import type { Unsubscribe } from '../shared/listen.js';
import { ancestorsOf } from '../shared/tree.js';
import type { ControllerHost } from './activity.js';
import { stackRegistry, type Stack, type StackMember } from './stack-registry.js';

function nearestStack(element: Element): Stack | undefined {
  for (const ancestor of ancestorsOf(element)) {
    const stack = stackRegistry().leaders.get(ancestor);
    if (stack) return stack;
  }
  return undefined;
}

/** Keeps an element joined to the nearest stack above it, through wrappers and shadow roots. */
export class Membership implements ReactiveController {
  stack: Stack | undefined;
  readonly #member: StackMember;
  readonly #onChange: (stack?: Stack) => void;
  #unsubscribe: Unsubscribe | undefined;

  constructor(host: ControllerHost, member: StackMember, onChange: (stack?: Stack) => void) {
    this.#member = member;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected(): void {
    const { element } = this.#member;
    const joinNearest = (): void => this.#join(nearestStack(element));
    joinNearest();
    const isChildOfStack = this.stack?.element === element.parentNode;
    this.#unsubscribe?.();
    // A wrapper may yet render a stack round its slot, or the stack's own script may come later.
    if (!isChildOfStack) this.#unsubscribe = stackRegistry().moves.subscribe(joinNearest);
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#join(undefined);
  }

  #join(stack: Stack | undefined): void {
    if (stack === this.stack) return;
    this.stack?.leave(this.#member);
    this.stack = stack;
    this.#onChange(stack);
    stack?.join(this.#member);
  }
}
