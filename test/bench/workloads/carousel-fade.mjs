import { SLIDES, swiperFade, swiperPlainFade, xlFade } from '../carousels.mjs';

export default async function (bench) {
  const [fade, swiper, plainSwiper] = Object.values(
    await bench.compare(`A finger fading through ${SLIDES} slides`, {
      'xl-carousel fade': xlFade(),
      'Swiper with fade and Parallax': swiperFade(),
      'Swiper with fade alone': swiperPlainFade(),
    }),
  );
  bench.limit('fade ÷ Swiper', fade.cpuMs / swiper.cpuMs, 1);
  bench.report('fade ÷ Swiper without Parallax', (fade.cpuMs / plainSwiper.cpuMs).toFixed(2));
}
