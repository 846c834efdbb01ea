import type { ReactiveController } from '@lit/reactive-element';
import { isNearby, visibilityOf } from './geometry.js';
import type { Track } from './track.js';
import type { SlideController } from './slide-controller.js';
import { controllerOf } from './slide.js';

interface CarouselState {
  readonly roleDescription: string;
  readonly currentIndex: number;
  readonly areThumbnails: boolean;
  labelOf(index: number): string;
}

/** Tells each slide what it is: its name, whether it is current or in view, and whether it is a thumbnail. */
export class SlideStates implements ReactiveController {
  readonly #track: Track;
  /** By index. A child that is no `<xl-slide>`, and wraps none, has no controller. */
  #controllers: (SlideController | undefined)[] = [];

  constructor(track: Track) {
    this.#track = track;
    track.visibilityChanges.subscribe(() => this.#updateInView());
  }

  update({ roleDescription, currentIndex, areThumbnails, labelOf }: CarouselState): void {
    const controllers = this.#track.layout.slides.map(controllerOf);
    const kept = new Set(controllers);
    for (const controller of this.#controllers) if (!kept.has(controller)) controller?.release(this);
    this.#controllers = controllers;
    controllers.forEach((controller, index) => {
      const isCurrent = index === currentIndex;
      controller?.update(this, { roleDescription, label: labelOf(index), isCurrent, isThumbnail: areThumbnails });
    });
    this.#updateInView();
  }

  hostDisconnected(): void {
    for (const controller of this.#controllers) controller?.release(this);
    this.#controllers = [];
  }

  #updateInView(): void {
    const { layout, lastPositionPx } = this.#track;
    if (layout.slides.length !== this.#controllers.length) return;
    // In the other modes, a slide's content gives it its size.
    const canSkipContent = layout.slideMode === 'card';
    this.#controllers.forEach((controller, index) => {
      controller?.setInView(visibilityOf(layout, index, lastPositionPx) !== 'none');
      controller?.setDistant(canSkipContent && !isNearby(layout, index, lastPositionPx));
    });
  }
}
