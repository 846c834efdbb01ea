import { median } from '../bench.mjs';
import { setUpMs, SLIDES, swiperLoop, xlLoop } from '../carousels.mjs';

export default async function (bench) {
  const [loop, swiper] = Object.values(
    await bench.compare(`A finger swiping across the seam of ${SLIDES} slides`, {
      'xl-carousel loop': xlLoop(),
      'Swiper with loop and Parallax': swiperLoop(),
    }),
  );
  bench.limit('loop ÷ Swiper', loop.cpuMs / swiper.cpuMs, 0.72);

  const runs = { usual: [], tenfold: [] };
  for (let round = 0; round < bench.rounds; round++) {
    runs.usual.push(await setUpMs(bench, SLIDES));
    runs.tenfold.push(await setUpMs(bench, 10 * SLIDES));
  }
  const [usualMs, tenfoldMs] = [median(runs.usual), median(runs.tenfold)];
  bench.report(
    `setting up ${SLIDES} and ${10 * SLIDES} slides`,
    `${usualMs.toFixed(0)} and ${tenfoldMs.toFixed(0)} ms`,
  );
  bench.limit('ten times the slides', tenfoldMs / usualMs, 10);
}
