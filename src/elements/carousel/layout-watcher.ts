import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { listen } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { childrenOf } from './layout.js';
import type { Track } from './track.js';
import { frameIn } from './slide.js';

/** Changes to the content. The attributes are those that decide what a slide's picture is, and a carousel's name. */
const CONTENT = { childList: true, subtree: true, attributeFilter: ['controls', 'slot', 'id'] };

/** Computed sizes have only six digits. */
const SAME_WIDTH_PX = 0.01;

/** Reports, once a frame and before it is drawn, that the slides, their sizes or their direction may have changed. */
export class LayoutWatcher implements ReactiveController {
  /** Its size depends on the text direction and the orientation, which turns a change of either into a resize. */
  readonly probe = document.createElement('div');

  readonly #host: ControllerHost;
  readonly #track: Track;
  readonly #onChange: () => void;
  readonly #mutations = new MutationObserver(() => this.#onContentChange());
  #resizes: ResizeObserver | undefined;
  #observed = new Set<Element>();
  #hasNewContent = false;

  constructor(host: ControllerHost, track: Track, onChange: () => void) {
    this.#host = host;
    this.#track = track;
    this.#onChange = onChange;
    this.probe.className = 'probe';
    listen(track.element, 'slotchange', () => this.#onContentChange());
    host.addController(this);
  }

  hostConnected(): void {
    this.#mutations.observe(this.#host, CONTENT);
    this.#resizes?.disconnect();
    this.#resizes = new (windowOf(this.#host).ResizeObserver)((entries) => this.#onResize(entries));
    this.#resizes.observe(this.#track.element);
    this.#resizes.observe(this.#track.gapProbe);
    this.#onContentChange();
  }

  hostDisconnected(): void {
    this.#mutations.disconnect();
    this.#resizes?.disconnect();
    this.#resizes = undefined;
    this.#observed.clear();
  }

  /** Has the next frame report a change, even if no size has changed. */
  requestReport(): void {
    // Whatever is observed afresh is reported.
    this.#resizes?.unobserve(this.probe);
    this.#resizes?.observe(this.probe);
  }

  /** The parser reports each slide by itself, so looking at them all now would be O(n²). */
  #onContentChange(): void {
    this.#hasNewContent = true;
    this.requestReport();
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    if (entries.every((entry) => this.#isOnlyTrackHeight(entry))) return;
    if (this.#hasNewContent) this.#observeSlides();
    this.#onChange();
  }

  /** With `fit="slide"` that changes in every frame of a turn, and moves no slide. */
  #isOnlyTrackHeight({ target, contentRect }: ResizeObserverEntry): boolean {
    const { element, layout } = this.#track;
    return target === element && !layout.isVertical && Math.abs(contentRect.width - layout.viewPx) < SAME_WIDTH_PX;
  }

  #observeSlides(): void {
    this.#hasNewContent = false;
    const boxes = new Set(childrenOf(this.#track.slot).flatMap((child) => [child, frameIn(child) ?? child]));
    for (const box of this.#observed) if (!boxes.has(box)) this.#resizes?.unobserve(box);
    for (const box of boxes) if (!this.#observed.has(box)) this.#resizes?.observe(box);
    this.#observed = boxes;
  }
}
