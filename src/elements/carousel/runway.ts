import type { TrackLayout } from './layout.js';

function boxOf(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/**
 * What the scroller holds besides the slides: room at both ends of a centred carousel, and the length and the snap
 * points of an endless one. Those stay put while the slides change laps, so a fling can aim at any of them.
 */
export class Runway {
  readonly #lead = boxOf('room');
  readonly #trail = boxOf('room');
  readonly #laps = boxOf('laps');

  constructor(slot: HTMLSlotElement) {
    slot.before(this.#lead);
    slot.after(this.#trail, this.#laps);
  }

  build(layout: TrackLayout): void {
    const { leadPx, trailPx, isEndless, isVertical, lapCount, lapPx, viewPx } = layout;
    this.#lead.style.flexBasis = `${leadPx}px`;
    this.#trail.style.flexBasis = `${trailPx}px`;
    const [length, start] = isVertical ? ['height', 'top'] : ['width', 'inset-inline-start'];
    this.#laps.style.cssText = isEndless ? `${length}: ${lapCount * lapPx + viewPx}px` : '';

    const snapPoints = document.createDocumentFragment();
    for (const stopPx of isEndless ? layout.stopsPx : []) {
      const snapPoint = boxOf('snap-point');
      snapPoint.style.setProperty(start, `${stopPx}px`);
      snapPoints.append(snapPoint);
    }
    this.#laps.replaceChildren(snapPoints);
  }
}
