import { define } from '../../shared/define.js';
import { XlCarousel } from './carousel.js';
import { XlSlide } from './slide.js';

define('xl-slide', XlSlide);
define('xl-carousel', XlCarousel);

declare global {
  interface HTMLElementTagNameMap {
    'xl-carousel': XlCarousel;
    'xl-slide': XlSlide;
  }
}
