import type { ReactiveController } from '@lit/reactive-element';
import { frameLoop, type FrameJob } from '../../engine/frame-loop.js';
import { motionPreference } from '../../engine/motion-preference.js';
import { listen } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { visibilityOf } from './geometry.js';
import { modesOf, type ModeSettings } from './modes.js';
import type { Pager } from './pager.js';

const TRANSITION = 'height 300ms ease-out';

function heightOf(element: Element): number {
  return parseFloat(getComputedStyle(element).height) || 0;
}

/**
 * For `fit="slide"`, makes the track as tall as the slides in view. It writes in the frame loop, since a change of size
 * from inside a ResizeObserver is reported to the page as an error.
 */
export class SlideHeight implements ReactiveController, FrameJob {
  readonly #host: ModeSettings;
  readonly #pager: Pager;
  #heightPx: number | undefined;

  constructor(host: ModeSettings, pager: Pager) {
    this.#host = host;
    this.#pager = pager;
    // In time for the frame that first shows the new slides.
    listen(pager.track.element, 'slotchange', () => this.hostUpdated());
    pager.track.moves.subscribe(() => this.#undoVerticalScroll());
  }

  get #isOn(): boolean {
    return modesOf(this.#host).fit === 'slide';
  }

  hostUpdated(): void {
    if (this.#isOn) {
      if (this.#host.isConnected) frameLoop(windowOf(this.#host)).request(this);
    } else if (this.#heightPx !== undefined) {
      this.#heightPx = undefined;
      this.write();
    }
  }

  hostDisconnected(): void {
    frameLoop(windowOf(this.#host)).cancel(this);
  }

  read(): void {
    const pager = this.#pager;
    if (pager.isSuspended) return;
    pager.measure();
    const { layout, snapPointPx, track } = pager;
    const inView = layout.slides.filter((_, index) => visibilityOf(layout, index, snapPointPx) !== 'none');
    const isShown = this.#isOn && track.element.clientWidth > 0 && inView.length > 0;
    this.#heightPx = isShown ? Math.max(...inView.map(heightOf)) : undefined;
  }

  write(): void {
    const { style } = this.#pager.track.element;
    const heightPx = this.#heightPx;
    style.transition = heightPx !== undefined && motionPreference().allows() ? TRANSITION : '';
    style.height = heightPx === undefined ? '' : `${heightPx}px`;
  }

  /** The browser scrolls down to reveal what takes the focus in a taller slide, and nobody could scroll back. */
  #undoVerticalScroll(): void {
    const { element } = this.#pager.track;
    if (this.#heightPx !== undefined && this.#isOn && element.scrollTop !== 0) element.scrollTop = 0;
  }
}
