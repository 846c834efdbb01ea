import type { ReactiveController } from '@lit/reactive-element';
import { lapShiftOf } from './geometry.js';
import { imposeStyle } from './imposed-style.js';
import type { TrackLayout } from './layout.js';
import type { Track } from './track.js';

interface LoopShift {
  readonly shiftPx: number;
  readonly style: Animation;
}

/**
 * Shows each slide of an endless carousel in the lap that is nearest to the view. It uses relative positions, since a
 * transform would trap the `position: fixed` content of a slide.
 */
export class SlideLooper implements ReactiveController {
  readonly #scroller: Track;
  #layout: TrackLayout | undefined;
  #placements: LoopShift[] = [];

  constructor(scroller: Track) {
    this.#scroller = scroller;
    scroller.crossings.subscribe(() => this.#place());
  }

  hostDisconnected(): void {
    this.#release();
  }

  #place(): void {
    const { layout, lastPositionPx, element } = this.#scroller;
    if (layout !== this.#layout) this.#release();
    if (!layout.isEndless || !element.isConnected) return;
    this.#layout = layout;
    const side = layout.isVertical ? 'top' : 'left';
    layout.slides.forEach((slide, index) => {
      const shiftPx = lapShiftOf(layout, index, lastPositionPx);
      const placement = this.#placements[index];
      if (shiftPx === placement?.shiftPx) return;
      placement?.style.cancel();
      const style = imposeStyle(slide, { position: 'relative', [side]: `${layout.sign * shiftPx}px` });
      this.#placements[index] = { shiftPx, style };
    });
  }

  #release(): void {
    for (const { style } of this.#placements) style.cancel();
    this.#placements = [];
    this.#layout = undefined;
  }
}
