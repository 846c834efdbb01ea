import type { TrackLayout } from './layout.js';

function boxOf(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/**
 * What the track holds besides the slides: space at both ends of a centred carousel, and the length and the snap
 * points of a looping one. Those stay put while the slides change cycles, so a fling can aim at any of them.
 */
export class Spacers {
  readonly #lead = boxOf('spacer');
  readonly #trail = boxOf('spacer');
  readonly #scrollRange = boxOf('scroll-range');

  constructor(slot: HTMLSlotElement) {
    slot.before(this.#lead);
    slot.after(this.#trail, this.#scrollRange);
  }

  build(layout: TrackLayout): void {
    const { leadPx, trailPx, isLooping, isVertical, cycleCount, cyclePx, viewPx } = layout;
    this.#lead.style.flexBasis = `${leadPx}px`;
    this.#trail.style.flexBasis = `${trailPx}px`;
    const [length, start] = isVertical ? ['height', 'top'] : ['width', 'inset-inline-start'];
    this.#scrollRange.style.cssText = isLooping ? `${length}: ${cycleCount * cyclePx + viewPx}px` : '';

    const snapPoints = document.createDocumentFragment();
    for (const snapPointPx of isLooping ? layout.snapPointsPx : []) {
      const snapPoint = boxOf('snap-point');
      snapPoint.style.setProperty(start, `${snapPointPx}px`);
      snapPoints.append(snapPoint);
    }
    this.#scrollRange.replaceChildren(snapPoints);
  }
}
