// The built script and sheet, on whole pages.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';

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

  const lines = (index) => 'Words about a trip. '.repeat([4, 30, 12, 1, 20][index]);
  const CONTENTS = {
    words: (index) => `<h2>Trip</h2><p>${lines(index)}</p><p slot="caption">A guide</p>`,
    pictures: (index) => `<img src="/demo/public/art/carousel/dunes.svg" alt=""><p slot="caption">${lines(index)}</p>`,
  };
  const RESET = '<style>* { margin: 0; padding: 0; border: 0; box-sizing: border-box } img { max-width: 100% }</style>';
  const GAP = 'style="--xl-slide-gap: 20px"';
  const SET_UPS = [
    ['words', 'fit="content" navigation'],
    ['words', 'fit="slide" plain="false" navigation="false" pagination'],
    ['words', 'plain fit="content" effect="fade" loop autoplay="60s"'],
    ['words', `plain fit="slide" slides-per-view="2" step="view" dir="rtl" navigation ${GAP}`],
    ['words', `plain fit="slide" align="center" style="--xl-slides-per-view: 1.4; --xl-slide-gap: 1em"`],
    ['words', 'plain pagination style="--xl-slide-gap: 0"'],
    ['words', `plain orientation="vertical" slides-per-view="2" navigation ${GAP}`],
    ['pictures', `fit="content" slides-per-view="3" pagination ${GAP}`],
    ['pictures', 'fit="slide" effect="fade"'],
    ['pictures', 'plain fit="content" slides-per-view="3"'],
    ['pictures', 'effect="fade" navigation'],
  ];
  for (const [page, reset] of Object.entries({ 'a bare page': '', 'a page with a CSS reset': RESET })) {
    it(`shifts nothing in view with fit, plain, effect, step or a gap, on ${page}`, async () => {
      const carousels = SET_UPS.map(([content, attributes]) => {
        const slides = [0, 1, 2, 3, 4].map((index) => `<xl-slide>${CONTENTS[content](index)}</xl-slide>`);
        return `<xl-carousel ${attributes}>${slides.join('')}</xl-carousel>`;
      });
      await open(
        `<link rel="stylesheet" href="/dist/xl-stack.css">${reset}<div style="width: 600px">${carousels.join('')}</div>`,
      );
      const boxes = () =>
        browser.evaluate(async () => {
          await Promise.all([...document.images].map((image) => image.decode()));
          return [...document.querySelectorAll('xl-carousel')].map((carousel) => {
            const origin = carousel.getBoundingClientRect();
            const shown = [carousel, carousel.firstChild, ...carousel.firstChild.querySelectorAll('h2, p')];
            return shown.flatMap((element) => {
              const { x, y, width, height } = element.getBoundingClientRect();
              return [x - origin.x, y - origin.y, width, height];
            });
          });
        });
      const early = await boxes();
      await browser.evaluate(async () => {
        window.errors = [];
        addEventListener('error', ({ message }) => window.errors.push(message));
        document.head.append(Object.assign(document.createElement('script'), { src: '/dist/cdn/xl-all.js' }));
        await customElements.whenDefined('xl-carousel');
        await new Promise(requestAnimationFrame);
      });
      for (let look = 0; look < 2; look++) {
        const shifted = (await boxes()).flatMap((late, index) => {
          const isSame = late.every((value, each) => Math.abs(value - early[index][each]) < 1);
          return isSame ? [] : [`${SET_UPS[index]}: ${early[index]} became ${late}`];
        });
        assert.deepEqual(shifted, []);
        await browser.screenshot();
      }
      assert.deepEqual(await browser.evaluate(() => window.errors), []);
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

  /** The first page of a PDF, as a PDF reader sees it: the colour at each point given, and where each text is. */
  function readPdf(bytes, points) {
    return browser.evaluate(
      async (bytes, points) => {
        const pdfjs = await import('/node_modules/pdfjs-dist/build/pdf.js');
        pdfjs.GlobalWorkerOptions.workerSrc = '/node_modules/pdfjs-dist/build/pdf.worker.js';
        const pdf = await pdfjs.getDocument({ data: new Uint8Array(bytes) }).promise;
        const sheet = await pdf.getPage(1);
        const viewport = sheet.getViewport({ scale: 96 / 72 });
        const canvasContext = new OffscreenCanvas(viewport.width, viewport.height).getContext('2d');
        await sheet.render({ canvasContext, viewport }).promise;
        const { items } = await sheet.getTextContent();
        return {
          pages: pdf.numPages,
          colours: points.map(([x, y]) => [...canvasContext.getImageData(x, y, 1, 1).data.slice(0, 3)].join()),
          after: items.find(({ str }) => str === 'After').transform,
        };
      },
      [...bytes],
      points,
    );
  }

  // The paper is 600 px wide, and the window 1000.
  const PRINTS = {
    'index="2"': {
      points: [
        [40, 150],
        [560, 150],
      ],
      slides: [2, 2],
    },
    'index="2" dir="rtl"': {
      points: [
        [40, 150],
        [560, 150],
      ],
      slides: [2, 2],
    },
    'index="2" orientation="vertical"': {
      points: [
        [300, 40],
        [300, 260],
      ],
      slides: [2, 2],
    },
    'index="2" effect="fade" loop': {
      points: [
        [40, 150],
        [560, 150],
      ],
      slides: [2, 2],
    },
    'loop align="center" slides-per-view="3"': {
      points: [
        [40, 150],
        [300, 150],
        [560, 150],
      ],
      slides: [4, 0, 1],
    },
  };
  for (const [attributes, { points, slides }] of isChromium(browser.name) ? Object.entries(PRINTS) : []) {
    it(`prints what is in view, and the rest of the page as without it (${attributes})`, async () => {
      // The test server knows scripts only by this extension.
      for (const name of ['pdf', 'pdf.worker']) {
        const path = `/node_modules/pdfjs-dist/build/${name}`;
        server.pages.set(`${path}.js`, { body: readFileSync(`.${path}.min.mjs`) });
      }
      const colourOf = (index) => `${50 * index},0,200`;
      const cards = [0, 1, 2, 3, 4].map(
        (index) => `<xl-slide><div style="background: rgb(${colourOf(index)})"></div></xl-slide>`,
      );
      await open(
        `${SCRIPT}<body style="margin: 0"><xl-carousel ${attributes} style="height: 300px">${cards.join('')}</xl-carousel><p>After</p>`,
      );
      const place = () =>
        browser.evaluate(() => {
          const { index, children } = document.querySelector('xl-carousel');
          const { x, y } = children[index].getBoundingClientRect();
          return [index, Math.round(x), Math.round(y)];
        });
      const print = async () =>
        readPdf(await browser.page.pdf({ width: 600, height: 380, printBackground: true }), points);

      await browser.screenshot();
      const onScreen = await place();
      const printed = await print();
      assert.deepEqual(printed.colours, slides.map(colourOf));
      await eventually(async () => assert.deepEqual(await place(), onScreen));
      await browser.evaluate(
        () => (document.querySelector('xl-carousel').outerHTML = '<div style="height: 300px"></div>'),
      );
      const without = await print();
      assert.deepEqual([printed.pages, printed.after], [without.pages, without.after]);
    });
  }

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
