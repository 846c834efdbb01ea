import type { ReactiveController } from '@lit/reactive-element';
import { visibilityOf } from './geometry.js';
import type { Track } from './track.js';
import type { SlideHandle } from './slide-handle.js';
import { handleOf } from './slide.js';

interface Marks {
  readonly roleDescription: string;
  readonly currentIndex: number;
  readonly areThumbnails: boolean;
  labelOf(index: number): string;
}

/** Tells each slide what it is: its name, whether it is current or in view, and whether it is a thumbnail. */
export class SlideMarks implements ReactiveController {
  readonly #scroller: Track;
  /** By index. A child that is no `<xl-slide>`, and wraps none, has no handle. */
  #handles: (SlideHandle | undefined)[] = [];

  constructor(scroller: Track) {
    this.#scroller = scroller;
    scroller.crossings.subscribe(() => this.#markInView());
  }

  update({ roleDescription, currentIndex, areThumbnails, labelOf }: Marks): void {
    const handles = this.#scroller.layout.slides.map(handleOf);
    const kept = new Set(handles);
    for (const handle of this.#handles) if (!kept.has(handle)) handle?.release(this);
    this.#handles = handles;
    handles.forEach((handle, index) => {
      const isCurrent = index === currentIndex;
      handle?.mark(this, { roleDescription, label: labelOf(index), isCurrent, isThumbnail: areThumbnails });
    });
    this.#markInView();
  }

  hostDisconnected(): void {
    for (const handle of this.#handles) handle?.release(this);
    this.#handles = [];
  }

  #markInView(): void {
    const { layout, lastPositionPx } = this.#scroller;
    if (layout.slides.length !== this.#handles.length) return;
    this.#handles.forEach((handle, index) => handle?.setInView(visibilityOf(layout, index, lastPositionPx) !== 'none'));
  }
}
