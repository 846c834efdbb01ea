import { bareScroller, SLIDES, swiperCarousel, xlCarousel, xlCarouselInFrameLoop } from '../carousels.mjs';

export default async function (bench) {
  const [bare, carousel, frameLoop, swiper] = Object.values(
    await bench.compare(`A finger swiping through ${SLIDES} slides`, {
      'no library, no parallax': bareScroller(),
      'xl-carousel': xlCarousel(),
      'xl-carousel, frame loop': xlCarouselInFrameLoop(),
      'Swiper with Parallax': swiperCarousel(),
    }),
  );
  bench.limit('carousel ÷ Swiper', carousel.cpuMs / swiper.cpuMs, 0.65);
  bench.report('frame loop ÷ Swiper', (frameLoop.cpuMs / swiper.cpuMs).toFixed(2));
  bench.report('no library ÷ Swiper', (bare.cpuMs / swiper.cpuMs).toFixed(2));
}
