import type { Channels } from '../pose/signals.js';
import { listen } from '../shared/listen.js';
import type { InputSource } from './source.js';

/** Lifts layers while focus is in the stack. */
export function focusInput(host: HTMLElement): InputSource {
  return {
    connect: (wake) => listen(host, 'focusin focusout', wake),
    read: (): Partial<Channels> => ({ lift: Number(host.matches(':focus-within')) }),
  };
}
