import type { Channels } from '../../pose/signals.js';
import { listen, unsubscribeAll } from '../../shared/listen.js';
import { watchFocusLoss } from '../focus-loss.js';
import type { PointerInput } from './pointer.js';
import type { InputSource } from '../source.js';

/** Lifts layers while the pointer or focus is in the stack. */
export function liftInput(host: HTMLElement, pointer: PointerInput): InputSource {
  return {
    connect: (wake) => unsubscribeAll(listen(host, 'focusin focusout', wake), watchFocusLoss(host, wake)),
    read(): Partial<Channels> {
      const isLifted = pointer.isInside || host.matches(':focus-within');
      return { lift: isLifted ? 1 : 0 };
    },
  };
}
