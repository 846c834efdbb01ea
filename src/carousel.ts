import './elements/carousel/register.js';

export { XlCarousel } from './elements/carousel/carousel.js';
export { XlSlideChangeEvent } from './elements/carousel/events.js';
export { XlSlide } from './elements/carousel/slide.js';
