import type { TrackLayout } from './layout.js';

function boxOf(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/** The empty boxes that give the track its length: at both ends of a centred carousel, and all along a loop or a fade. */
export class Spacers {
  /** It starts where the track does. */
  readonly scrollRange = boxOf('scroll-range');

  readonly #lead = boxOf('spacer');
  readonly #trail = boxOf('spacer');

  constructor(slot: HTMLSlotElement) {
    slot.before(this.#lead);
    slot.after(this.#trail, this.scrollRange);
  }

  update(layout: TrackLayout): void {
    const { leadPx, trailPx, isLooping, isFading, isVertical, cycleCount, cyclePx, viewPx, slides } = layout;
    this.#lead.style.flexBasis = `${leadPx}px`;
    this.#trail.style.flexBasis = `${trailPx}px`;
    const lengthPx = isLooping ? cycleCount * cyclePx + viewPx : slides.length * viewPx;
    this.scrollRange.style.cssText = isLooping || isFading ? `${isVertical ? 'height' : 'width'}: ${lengthPx}px` : '';
  }
}
