import type { ReactiveController } from '@lit/reactive-element';
import { styleWithAnimation } from '../../shared/animated-style.js';
import type { Unsubscribe } from '../../shared/listen.js';
import { cycleOffsetOf, isNearby } from './geometry.js';
import type { TrackLayout } from './layout.js';
import type { Track } from './track.js';

interface AppliedOffset {
  readonly offsetPx: number;
  readonly remove: Unsubscribe;
}

/**
 * Shows each nearby slide of a looping carousel in the cycle that is nearest to the view. The others stay in the first
 * cycle. It uses relative positions, since a transform would trap the `position: fixed` content of a slide.
 */
export class SlideLooper implements ReactiveController {
  readonly #track: Track;
  readonly #offsets = new Map<Element, AppliedOffset>();
  #layout: TrackLayout | undefined;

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
    if (!layout.isLooping || layout.isFading || !element.isConnected) return;
    this.#layout = layout;
    const side = layout.isVertical ? 'top' : 'left';
    layout.slides.forEach((slide, index) => {
      const offsetPx = isNearby(layout, index, lastPositionPx)
        ? cycleOffsetOf(layout, index, lastPositionPx)
        : undefined;
      const applied = this.#offsets.get(slide);
      if (offsetPx === applied?.offsetPx) return;
      applied?.remove();
      this.#offsets.delete(slide);
      if (offsetPx === undefined) return;
      const remove = styleWithAnimation(slide, { position: 'relative', [side]: `${layout.sign * offsetPx}px` });
      this.#offsets.set(slide, { offsetPx, remove });
    });
  }

  #release(): void {
    for (const { remove } of this.#offsets.values()) remove();
    this.#offsets.clear();
    this.#layout = undefined;
  }
}
