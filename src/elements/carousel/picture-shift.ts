import type { ReactiveController } from '@lit/reactive-element';
import { frameLoop, type FrameJob } from '../../shared/frame-loop.js';
import { listen } from '../../shared/listen.js';
import { pictureIn } from './slide.js';
import type { Track } from './track.js';

/**
 * Does the work of the slides' scroll-driven animation where the engine has none. It supplies only how far each frame
 * has crossed the view; the distances stay in the slide's style sheet, so that the two ways cannot disagree.
 */
export class PictureShift implements ReactiveController, FrameJob {
  readonly #track: Track;
  #crossings: [picture: HTMLElement, crossing: number][] = [];

  constructor(track: Track) {
    this.#track = track;
    listen(track.scroller, 'scroll', () => this.hostUpdated());
  }

  hostUpdated(): void {
    if (this.#track.scroller.isConnected) frameLoop().request(this);
  }

  hostDisconnected(): void {
    frameLoop().cancel(this);
  }

  read(): void {
    const { scroller, slides, edgesPx, viewPx, positionPx, isVertical, sign } = this.#track;
    const [start, size] = isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const view = scroller.getBoundingClientRect();
    this.#crossings = [];
    slides.forEach((slide, index) => {
      if (edgesPx[index + 1]! < positionPx - viewPx || edgesPx[index]! > positionPx + 2 * viewPx) return;
      const picture = pictureIn(slide);
      if (!picture) return;
      const frame = picture.parentElement!.getBoundingClientRect();
      const offCentrePx = view[start] - frame[start] + (view[size] - frame[size]) / 2;
      this.#crossings.push([picture, (2 * sign * offCentrePx) / (view[size] + frame[size]) || 0]);
    });
  }

  write(): void {
    for (const [{ style }, crossing] of this.#crossings) {
      style.translate = `calc(var(--_xl-reach-x)*${crossing}) calc(var(--_xl-reach-y)*${crossing})`;
    }
  }
}
