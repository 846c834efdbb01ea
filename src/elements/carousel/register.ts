import { define } from '../../shared/define.js';
import { XlCarousel } from './carousel.js';
import { XlSlide } from './slide.js';

define('xl-slide', XlSlide);
define('xl-carousel', XlCarousel);
