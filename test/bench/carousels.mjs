// The same slides and the same swipe, in each library's own markup.

export const SLIDES = 30;
const STEPS_PER_SWIPE = 40;
const STEP_PX = 12;
const PICTURES = ['lighthouse', 'dunes', 'pagoda'];
const BOX = 'width: 600px; height: 400px; margin: 0';
const FILL = 'width: 100%; height: 100%; object-fit: cover';

const slides = (make, count = SLIDES) =>
  Array.from({ length: count }, (_, index) => make(`/demo/public/art/carousel/${PICTURES[index % 3]}.svg`)).join('');

/** A finger crosses most of the slide, lifts, and starts again. */
async function swipe({ devtools }, step) {
  const touch = (type, ...touchPoints) => devtools('Input.dispatchTouchEvent', { type, touchPoints });
  const progress = step % STEPS_PER_SWIPE;
  await touch(progress ? 'touchMove' : 'touchStart', { x: 550 - progress * STEP_PX, y: 200 });
  if (progress === STEPS_PER_SWIPE - 1) await touch('touchEnd');
}

const swiped = (html) => ({
  html,
  prepare: ({ devtools }) => devtools('Emulation.setTouchEmulationEnabled', { enabled: true }),
  drive: swipe,
});

const SCRIPT = '<script src="/dist/cdn/xl-all.js"></script>';
const xlSlide = (src) => `<xl-slide><img src="${src}"></xl-slide>`;
const carousel = (attributes = '', count = SLIDES) =>
  `<xl-carousel ${attributes} style="${BOX}">${slides(xlSlide, count)}</xl-carousel>`;

// The same cards, with a picture that stands still as ours does.
const swiper = (
  options = {},
  parallax = '100%',
) => `<link rel="stylesheet" href="/node_modules/swiper/swiper-bundle.min.css">
  <style>
    .card { position: absolute; inset: 25px; padding: 10px; border-radius: 15px; background: #fff; box-shadow: 0 6px 18px #1c203033 }
    .frame { height: 100%; border-radius: 10px; overflow: hidden }
    img { width: 600px; height: 100%; margin-left: -35px; object-fit: cover }
  </style>
  <div class="swiper" style="${BOX}"><div class="swiper-wrapper">${slides(
    (src) =>
      `<div class="swiper-slide"><div class="card"><div class="frame"><img data-swiper-parallax="${parallax}" src="${src}"></div></div></div>`,
  )}</div></div>
  <script src="/node_modules/swiper/swiper-bundle.min.js"></script>
  <script>new Swiper('.swiper', ${JSON.stringify({ parallax: true, ...options })})</script>`;

/** What the browser spends on a swipe when nothing else happens. */
const BARE_SCROLLER = `<div style="${BOX}; display: flex; overflow: auto hidden; scroll-snap-type: x mandatory">${slides(
  (src) => `<img src="${src}" style="${FILL}; flex: none; scroll-snap-align: start">`,
)}</div>`;

// The loops start two slides before the seam, so that the measured swipes cross it.
const LOOP_START = SLIDES - 2;

export const xlCarousel = () => swiped(carousel() + SCRIPT);
export const xlCarouselInFrameLoop = () => swiped(`<script>ScrollTimeline = undefined</script>${carousel()}${SCRIPT}`);
export const xlLoop = () => swiped(carousel(`loop index="${LOOP_START}"`) + SCRIPT);
export const xlFade = () => swiped(carousel('effect="fade"') + SCRIPT);
export const swiperFade = () => swiped(swiper({ effect: 'fade', fadeEffect: { crossFade: true } }, '-4%'));
export const swiperPlainFade = () => swiped(swiper({ effect: 'fade', parallax: false }));
export const swiperCarousel = () => swiped(swiper());
export const swiperLoop = () => swiped(swiper({ loop: true, initialSlide: LOOP_START }));
export const bareScroller = () => swiped(BARE_SCROLLER);

/** The CPU time, in ms, from the start of a carousel's markup until it has been drawn. */
export async function setUpMs(bench, count) {
  const tab = await bench.open({ html: SCRIPT });
  const before = await tab.metrics();
  const drawnSlides = await tab.page.evaluate(
    async (markup) => {
      document.body.innerHTML = markup;
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
      return document.querySelectorAll('xl-slide:state(in-view)').length;
    },
    carousel('loop navigation pagination', count),
  );
  const after = await tab.metrics();
  await tab.close();
  if (drawnSlides !== 1) throw new Error(`The carousel of ${count} slides was not set up.`);
  return 1000 * (after.TaskDuration - before.TaskDuration);
}

/** The CPU time, in ms, of the longest task in each step of a resize of a loop. */
export async function longestResizeTasksMs(bench, count, steps) {
  const tab = await bench.open({ html: carousel('loop navigation pagination', count) + SCRIPT });
  const resize = (width) =>
    tab.page.evaluate(async (width) => {
      document.querySelector('xl-carousel').style.width = `${width}px`;
      // Long enough for the work that is spread over later frames.
      for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
    }, width);
  await resize(590);
  const longestMs = [];
  for (let step = 1; step <= steps; step++) {
    const tasks = (await tab.trace(() => resize(590 - 10 * step))).filter(({ name }) => name === 'RunTask');
    longestMs.push(Math.max(...tasks.map(({ tdur = 0 }) => tdur / 1000)));
  }
  await tab.close();
  return longestMs;
}
