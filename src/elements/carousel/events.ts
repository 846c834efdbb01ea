import { XlEvent } from '../../shared/event.js';

/** Another slide has become the current one. */
export class XlSlideChangeEvent extends XlEvent {
  /** The slide that is now current, counted from 0. */
  readonly index: number;
  /** The slide that was current before. */
  readonly previousIndex: number;

  constructor(index: number, previousIndex: number) {
    super('xl-slide-change');
    this.index = index;
    this.previousIndex = previousIndex;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'xl-slide-change': XlSlideChangeEvent;
  }
}
