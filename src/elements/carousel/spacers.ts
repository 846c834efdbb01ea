import type { TrackLayout } from './layout.js';

function boxOf(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/** The boxes that give the track its length: at both ends of a centred carousel, and all along a loop or a fade. */
export class Spacers {
  /** It starts where the track does. */
  readonly scrollRange = boxOf('scroll-range');

  readonly #lead = boxOf('spacer');
  readonly #trail = boxOf('spacer');
  /** The box within which the slides of a fade stick. In right-to-left text, WebKit will not take the track for it. */
  readonly #stickyRange = boxOf('sticky-range');
  readonly #slot: HTMLSlotElement;

  constructor(slot: HTMLSlotElement) {
    this.#slot = slot;
    slot.replaceWith(this.#lead, this.#stickyRange, this.#trail, this.scrollRange);
    this.#stickyRange.append(slot);
  }

  update(layout: TrackLayout): void {
    const { leadPx, trailPx, isLooping, isFading, isVertical, cycleCount, cyclePx, viewPx, snapPointsPx } = layout;
    this.#lead.style.flexBasis = `${leadPx}px`;
    this.#trail.style.flexBasis = `${trailPx}px`;
    const length = isVertical ? 'height' : 'width';
    this.scrollRange.style.cssText = isLooping && !isFading ? `${length}: ${cycleCount * cyclePx + viewPx}px` : '';

    // In per cent, so that the slides follow a resize before it has been measured.
    const viewCount = isFading ? Math.max(snapPointsPx.length, 1) : 1;
    this.#stickyRange.style.flexBasis = `${100 * viewCount}%`;
    this.#slot.style.flexBasis = `${100 / viewCount}%`;
  }
}
