import type { ReactiveController } from '@lit/reactive-element';
import { pictureIn } from './slide.js';
import type { Track } from './track.js';

/**
 * Chromium (156) measures a view timeline from the wrong end of a right-to-left scroller. There, each picture follows
 * the scroller's own timeline, over the stretch in which its slide is in view.
 */
export function timelineRanges(track: Track): ReactiveController {
  return {
    hostUpdated() {
      const { slides, edgesPx, viewPx, sign } = track;
      slides.forEach((slide, index) => {
        const [startPx, endPx] = [edgesPx[index]!, edgesPx[index + 1]!];
        const style = pictureIn(slide)?.style;
        if (!style) return;
        style.cssText =
          sign < 0
            ? `animation-timeline:scroll(x);animation-range:${startPx - viewPx}px ${endPx}px;--_xl-frame:${endPx - startPx}px`
            : '';
      });
    },
  };
}
