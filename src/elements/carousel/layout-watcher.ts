import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { listen } from '../../shared/listen.js';
import { childrenOf } from './layout.js';
import type { Pager } from './pager.js';
import { frameIn } from './slide.js';

/** Has the pager measure afresh whenever the slides, their sizes or their direction may have changed. */
export class LayoutWatcher implements ReactiveController {
  /** Its size depends on the text direction and the orientation, which turns a change of either into a resize. */
  readonly probe = document.createElement('div');

  readonly #host: ControllerHost;
  readonly #pager: Pager;
  readonly #resizes = new ResizeObserver(() => this.#pager.measure());
  readonly #mutations = new MutationObserver(() => this.#observeSizes());

  constructor(host: ControllerHost, pager: Pager) {
    this.#host = host;
    this.#pager = pager;
    this.probe.className = 'probe';
    listen(pager.scroller, 'slotchange', () => this.#observeSizes());
    host.addController(this);
  }

  hostConnected(): void {
    this.#mutations.observe(this.#host, { childList: true, subtree: true });
    this.#observeSizes();
  }

  hostDisconnected(): void {
    this.#mutations.disconnect();
    this.#resizes.disconnect();
  }

  #observeSizes(): void {
    if (!this.#host.isConnected) return;
    const { scroller, slot } = this.#pager;
    this.#resizes.disconnect();
    // Each one is reported once at the start, which is what has them measured.
    for (const element of [scroller, this.probe, ...childrenOf(slot)]) {
      this.#resizes.observe(element);
      this.#resizes.observe(frameIn(element) ?? element);
    }
  }
}
