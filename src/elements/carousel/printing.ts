import type { ReactiveController } from '@lit/reactive-element';
import { styleWithAnimation } from '../../shared/animated-style.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { spanOf, visibilityOf } from './geometry.js';
import type { Pager } from './pager.js';

const NOT_PRINTED = { position: 'absolute', visibility: 'hidden', opacity: 0, left: 0, top: 0 };

/** The current slide and those in view with it, in the order in which they are seen. */
function slidesToPrint({ layout, index, snapPointPx }: Pager): Element[] {
  const inView = layout.slides
    .map((slide, each) => ({ slide, each, startPx: spanOf(layout, each, snapPointPx).startPx }))
    .filter(({ each }) => each === index || visibilityOf(layout, each, snapPointPx) !== 'none')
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
  #styleRemovers: Unsubscribe[] = [];
  #unsubscribe: Unsubscribe | undefined;

  constructor(pager: Pager) {
    this.#pager = pager;
  }

  hostConnected(): void {
    const view = windowOf(this.#pager.track.element);
    this.#unsubscribe?.();
    this.#unsubscribe = unsubscribeAll(
      listen(view, 'beforeprint', () => this.#begin()),
      listen(view, 'afterprint', () => this.#end()),
    );
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#end();
  }

  #begin(): void {
    const pager = this.#pager;
    if (pager.isSuspended) return;
    pager.measure();
    pager.isSuspended = true;
    const orders = new Map(slidesToPrint(pager).map((slide, order) => [slide, order]));
    this.#styleRemovers = pager.layout.slides.map((slide) => {
      const order = orders.get(slide);
      return styleWithAnimation(slide, order === undefined ? NOT_PRINTED : { order, left: 0, top: 0 });
    });
    pager.track.element.classList.add('printing');
  }

  #end(): void {
    const pager = this.#pager;
    if (!pager.isSuspended) return;
    for (const removeStyle of this.#styleRemovers.splice(0)) removeStyle();
    pager.track.element.classList.remove('printing');
    pager.isSuspended = false;
    pager.measure();
    pager.scrollToCurrent('instant');
  }
}
