// The same slides and the same swipe, in each library's own markup.

export const SLIDES = 30;
const STEPS_PER_SWIPE = 40;
const STEP_PX = 12;
const PICTURES = ['lighthouse', 'dunes', 'pagoda'];
const BOX = 'width: 600px; height: 400px; margin: 0';
const FILL = 'width: 100%; height: 100%; object-fit: cover';

const slides = (make) =>
  Array.from({ length: SLIDES }, (_, index) => make(`/demo/public/art/carousel/${PICTURES[index % 3]}.svg`)).join('');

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

const CAROUSEL = `<xl-carousel style="${BOX}">${slides((src) => `<xl-slide><img src="${src}"></xl-slide>`)}</xl-carousel>
  <script src="/dist/cdn/xl-all.js"></script>`;

// The same cards, with a picture that stands still as ours does.
const SWIPER = `<link rel="stylesheet" href="/node_modules/swiper/swiper-bundle.min.css">
  <style>
    .card { position: absolute; inset: 25px; padding: 10px; border-radius: 15px; background: #fff; box-shadow: 0 6px 18px #1c203033 }
    .frame { height: 100%; border-radius: 10px; overflow: hidden }
    img { width: 600px; height: 100%; margin-left: -35px; object-fit: cover }
  </style>
  <div class="swiper" style="${BOX}"><div class="swiper-wrapper">${slides(
    (src) =>
      `<div class="swiper-slide"><div class="card"><div class="frame"><img data-swiper-parallax="100%" src="${src}"></div></div></div>`,
  )}</div></div>
  <script src="/node_modules/swiper/swiper-bundle.min.js"></script>
  <script>new Swiper('.swiper', { parallax: true })</script>`;

/** What the browser spends on a swipe when nothing else happens. */
const BARE_SCROLLER = `<div style="${BOX}; display: flex; overflow: auto hidden; scroll-snap-type: x mandatory">${slides(
  (src) => `<img src="${src}" style="${FILL}; flex: none; scroll-snap-align: start">`,
)}</div>`;

export const xlCarousel = () => swiped(CAROUSEL);
export const xlCarouselInFrameLoop = () => swiped(`<script>ScrollTimeline = undefined</script>${CAROUSEL}`);
export const swiperCarousel = () => swiped(SWIPER);
export const bareScroller = () => swiped(BARE_SCROLLER);
