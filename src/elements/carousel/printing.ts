import type { ReactiveController } from '@lit/reactive-element';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { spanOf, visibilityOf } from './geometry.js';
import { imposeStyle } from './imposed-style.js';
import type { Pager } from './pager.js';

const LEFT_OUT = { position: 'absolute', visibility: 'hidden', opacity: 0, left: 0, top: 0 };

/** The current slide and those in view with it, in the order in which they are seen. */
function slidesToPrint({ layout, index, stopPx }: Pager): Element[] {
  const inView = layout.slides
    .map((slide, each) => ({ slide, each, startPx: spanOf(layout, each, stopPx).startPx }))
    .filter(({ each }) => each === index || visibilityOf(layout, each, stopPx) !== 'none')
    .sort((a, b) => a.startPx - b.startPx);
  const before = inView.findIndex(({ each }) => each === index);
  // With as many on each side, the current one stays in the middle.
  const eachSide = Math.min(before, inView.length - 1 - before);
  const printed = layout.isCentred ? inView.slice(before - eachSide, before + eachSide + 1) : inView.slice(before);
  return printed.map(({ slide }) => slide);
}

/**
 * Paper has a width of its own, at which the scroll position is wrong, and no script runs once that is known. So for
 * printing the carousel stops being a scroller, and holds only the slides that were in view.
 */
export class Printing implements ReactiveController {
  readonly #pager: Pager;
  #styles: Animation[] = [];
  #stopListening: Unsubscribe | undefined;

  constructor(pager: Pager) {
    this.#pager = pager;
  }

  hostConnected(): void {
    const view = windowOf(this.#pager.scroller.element);
    this.#stopListening?.();
    this.#stopListening = unsubscribeAll(
      listen(view, 'beforeprint', () => this.#begin()),
      listen(view, 'afterprint', () => this.#end()),
    );
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    this.#end();
  }

  #begin(): void {
    const pager = this.#pager;
    if (pager.isSuspended) return;
    pager.measure();
    pager.isSuspended = true;
    const orders = new Map(slidesToPrint(pager).map((slide, order) => [slide, order]));
    this.#styles = pager.layout.slides.map((slide) => {
      const order = orders.get(slide);
      return imposeStyle(slide, order === undefined ? LEFT_OUT : { order, left: 0, top: 0 });
    });
    pager.scroller.element.classList.add('printing');
  }

  #end(): void {
    const pager = this.#pager;
    if (!pager.isSuspended) return;
    for (const style of this.#styles.splice(0)) style.cancel();
    pager.scroller.element.classList.remove('printing');
    pager.isSuspended = false;
    pager.measure();
    pager.settle('instant');
  }
}
