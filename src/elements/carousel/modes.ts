import { warn } from '../../shared/warn.js';

export type Fit = 'box' | 'content' | 'slide';

/** How a slide lays out its content: in a card of a given size, in a card as tall as the content, or as a `<div>`. */
export type SlideMode = 'card' | 'fitted' | 'plain';

export interface ModeSettings extends HTMLElement {
  readonly fit: Fit;
  readonly plain: boolean;
  readonly effect: 'slide' | 'fade';
  readonly orientation: 'horizontal' | 'vertical';
  readonly controls: string;
  readonly slidesPerView: number;
}

/** What is in effect, once the settings that contradict others are set aside. */
export interface Modes {
  readonly fit: Fit;
  readonly isFading: boolean;
  readonly slideMode: SlideMode;
}

export function modesOf(settings: ModeSettings): Modes {
  const fit = settings.orientation === 'vertical' ? 'box' : settings.fit;
  const cardMode = fit === 'box' ? 'card' : 'fitted';
  return {
    fit,
    isFading: settings.effect === 'fade' && !settings.controls,
    slideMode: settings.plain ? 'plain' : cardMode,
  };
}

export function warnOfConflicts(carousel: ModeSettings): void {
  const { fit, isFading } = modesOf(carousel);
  if (fit !== carousel.fit) {
    warn(
      carousel,
      `fit="${carousel.fit}": a vertical carousel scrolls within its height, so set that in CSS. Using "box".`,
    );
  }
  if (carousel.effect === 'fade' && !isFading) {
    warn(carousel, 'effect="fade": thumbnails have to be seen side by side. Put it on the carousel that they control.');
  }
  if (!isFading) return;
  const slidesPerView =
    Number(getComputedStyle(carousel).getPropertyValue('--xl-slides-per-view')) || carousel.slidesPerView;
  if (slidesPerView !== 1) warn(carousel, 'effect="fade" shows one slide at a time. Ignoring slides-per-view.');
}
