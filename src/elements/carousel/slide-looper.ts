import type { ReactiveController } from '@lit/reactive-element';
import { styleWithAnimation } from '../../shared/animated-style.js';
import type { Unsubscribe } from '../../shared/listen.js';
import { cycleOffsetOf } from './geometry.js';
import type { TrackLayout } from './layout.js';
import type { Track } from './track.js';

interface AppliedOffset {
  readonly offsetPx: number;
  readonly remove: Unsubscribe;
}

/**
 * Shows each slide of a looping carousel in the cycle that is nearest to the view. It uses relative positions, since a
 * transform would trap the `position: fixed` content of a slide.
 */
export class SlideLooper implements ReactiveController {
  readonly #track: Track;
  #layout: TrackLayout | undefined;
  #offsets: AppliedOffset[] = [];

  constructor(track: Track) {
    this.#track = track;
    track.visibilityChanges.subscribe(() => this.#place());
  }

  hostDisconnected(): void {
    this.#release();
  }

  #place(): void {
    const { layout, lastPositionPx, element } = this.#track;
    if (layout !== this.#layout) this.#release();
    if (!layout.isLooping || !element.isConnected) return;
    this.#layout = layout;
    const side = layout.isVertical ? 'top' : 'left';
    layout.slides.forEach((slide, index) => {
      const offsetPx = cycleOffsetOf(layout, index, lastPositionPx);
      const offset = this.#offsets[index];
      if (offsetPx === offset?.offsetPx) return;
      offset?.remove();
      const remove = styleWithAnimation(slide, { position: 'relative', [side]: `${layout.sign * offsetPx}px` });
      this.#offsets[index] = { offsetPx, remove };
    });
  }

  #release(): void {
    for (const { remove } of this.#offsets) remove();
    this.#offsets = [];
    this.#layout = undefined;
  }
}
