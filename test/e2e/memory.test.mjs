// An app that changes pages removes elements, and nothing of ours may keep them alive.
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';

const PHOTO = '/demo/public/photos/toadstools.jpg';
const SLIDE = `<xl-slide><img src="${PHOTO}" alt=""></xl-slide>`;
const MARKUP = {
  'a stack': `<xl-stack inputs="pointer sensors scroll"><x-layer cover glare x-offset="9"><img src="${PHOTO}"></x-layer></xl-stack>`,
  'an extrusion': '<xl-extrude tilt="20deg">Solid</xl-extrude>',
  'a carousel': `<xl-carousel aria-label="Woods" loop autoplay navigation>${SLIDE.repeat(3)}</xl-carousel>`,
  'a photo': `<xl-photo style="width: 100px"><img src="${PHOTO}" alt=""></xl-photo>`,
  'a material': '<xl-material src="/demo/public/materials/carbon-fibre.zip" style="width: 100px"></xl-material>',
  'a scene': '<xl-scene src="/demo/public/scenes/Alpine_Dawn.zip" style="width: 200px"></xl-scene>',
  'a motion switch': '<xl-sensor-button toggle></xl-sensor-button>',
  'an element that is revealed': '<p data-xl-reveal style="margin-top: 150vh">Later</p>',
  'an element with scroll effects': `<img data-xl-parallax data-xl-speed="0.8" data-xl-reveal src="${PHOTO}" width="200">`,
};

const SCRIPTS = {
  'xl-all.js': '<script src="/dist/cdn/xl-all.js"></script>',
  'xl.js': '<script type="module" src="/dist/cdn/xl.js"></script>',
};

async function showAndRemove(markup) {
  const main = document.querySelector('main');
  main.innerHTML = markup;
  const element = main.firstElementChild;
  window.removed = new WeakRef(element);
  if (element.matches('xl-photo, xl-material, xl-scene')) {
    await new Promise((resolve) => element.addEventListener('xl-load', resolve));
  }
  if (element.localName.includes('-')) await customElements.whenDefined(element.localName);
  await Promise.all([...main.querySelectorAll('img')].map((image) => image.decode()));
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  element.remove();
}

inEachBrowser(
  'once removed',
  (browser) => {
    let server;
    before(async () => {
      server = await serve();
      // Below the mouse, since the browser remembers what that is over.
      const main = '<main style="height: 200vh; margin-top: 100px"></main>';
      for (const [name, tag] of Object.entries(SCRIPTS))
        server.pages.set(`/${name}.html`, { body: `<!doctype html>${main}${tag}` });
    });
    after(() => server.close());

    for (const script of Object.keys(SCRIPTS)) {
      for (const [title, markup] of Object.entries(MARKUP)) {
        it(`${title} is garbage-collected, with ${script}`, async () => {
          await browser.open(`${server.origin}/${script}.html`);
          await browser.evaluate(showAndRemove, markup);
          await eventually(async () => {
            await browser.devtools('HeapProfiler.collectGarbage');
            assert.equal(await browser.evaluate(() => window.removed.deref()?.localName), undefined);
          });
        });
      }
    }
  },
  isChromium,
);
