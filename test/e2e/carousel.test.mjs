// The built script and sheet, on whole pages.
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';

const SCRIPT = '<script src="/dist/cdn/xl-all.js"></script>';
const STRICT = "default-src 'self'; require-trusted-types-for 'script'";
const SLIDE = `<xl-slide><img src="/demo/public/art/carousel/dunes.svg" alt="Dunes"><h2 slot="caption">Dunes</h2></xl-slide>`;
const markup = (attributes) => `<xl-carousel ${attributes}>${SLIDE.repeat(5)}</xl-carousel><p id="after">After</p>`;

it('imports on a server', async () => {
  assert.deepEqual(Object.keys(await import('../../dist/carousel.js')), [
    'XlCarousel',
    'XlSlide',
    'XlSlideChangeEvent',
  ]);
});

inEachBrowser('carousel pages', (browser) => {
  let server;
  let pageCount = 0;
  before(async () => (server = await serve()));
  after(() => server.close());

  function open(body, headers) {
    const path = `/page-${++pageCount}.html`;
    server.pages.set(path, { body: `<!doctype html>${body}`, headers });
    return browser.open(server.origin + path);
  }

  for (const attributes of [
    'navigation pagination',
    'slides-per-view="3"',
    'orientation="vertical"',
    'align="center" slides-per-view="2"',
  ]) {
    it(`shifts nothing when the script comes late (${attributes})`, async () => {
      await open(
        `<link rel="stylesheet" href="/dist/xl-stack.css"><div style="width: 600px">${markup(attributes)}</div>`,
      );
      const boxes = () =>
        browser.evaluate(() =>
          [...document.querySelectorAll('xl-carousel, xl-slide, h2, #after')].flatMap((element) => {
            const { x, y, width, height } = element.getBoundingClientRect();
            return [x, y, width, height].map(Math.round);
          }),
        );
      const early = await boxes();
      assert.deepEqual(early.slice(2, 4), [600, 400]);
      await browser.evaluate(async () => {
        document.head.append(Object.assign(document.createElement('script'), { src: '/dist/cdn/xl-all.js' }));
        await customElements.whenDefined('xl-carousel');
        await new Promise(requestAnimationFrame);
      });
      assert.deepEqual(await boxes(), early);
    });
  }

  it('fits a narrow grid before the script comes', async () => {
    const grid = `<div style="display: grid; width: 390px"><main>${markup('class="tall"')}</main></div>`;
    await open(`<link rel="stylesheet" href="/dist/xl-stack.css"><style>.tall { height: 500px }</style>${grid}`);
    const size = await browser.evaluate(() => {
      const { offsetWidth, offsetHeight } = document.querySelector('xl-slide');
      return [offsetWidth, offsetHeight];
    });
    assert.deepEqual(size, [390, 500]);
  });

  const content = markup('index="2" navigation pagination autoplay="60s"');
  const orders = { before: SCRIPT + content, after: content + SCRIPT, 'before and after': SCRIPT + content + SCRIPT };
  for (const [order, body] of Object.entries(orders)) {
    it(`works under a strict policy, with the script ${order} the markup`, async () => {
      server.pages.set('/watch.js', {
        body: `problems = []; for (const type of ['error', 'securitypolicyviolation']) addEventListener(type, () => problems.push(type))`,
      });
      await open(`<script src="/watch.js"></script>${body}`, { 'content-security-policy': STRICT });
      await browser.evaluate(() => document.querySelector('xl-carousel').next());
      await eventually(async () => {
        const seen = await browser.evaluate(() => {
          const carousel = document.querySelector('xl-carousel');
          const [view, slide, picture] = [carousel, carousel.children[3], carousel.children[3].firstChild].map(
            (element) => element.getBoundingClientRect(),
          );
          const isInPlace = Math.abs(slide.x - view.x) < 1;
          return {
            index: carousel.index,
            isInPlace,
            covers: Math.abs(picture.width - view.width) < 3,
            problems: window.problems,
          };
        });
        assert.deepEqual(seen, { index: 3, isInPlace: true, covers: true, problems: [] });
      });
    });
  }
});
