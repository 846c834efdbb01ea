import assert from 'node:assert/strict';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';
import { boxOf, expectTravel, frames, pointAt, problemsIn, watched } from './pages.mjs';
import { app, readJson, run } from './projects.mjs';

const APPS = ['vue', 'svelte', 'angular', 'react'];
const TARGET = '<div id="app">';

// Development builds, since production ones keep most complaints to themselves.
const DEVELOPMENT = {
  angular: ['npm', 'run', 'build', '--', '--configuration=development'],
  vite: ['env', 'NODE_ENV=development', 'npm', 'run', 'build'],
};

/** Builds an app, and serves it at /, and at /server.html as its server renders it. */
async function start(name, mode) {
  const folder = app(name);
  const outcome = join(folder, `dist-${mode}`);
  run(folder, ...(mode === 'production' ? ['npm', 'run', 'build'] : (DEVELOPMENT[name] ?? DEVELOPMENT.vite)));
  const hasServer = mode === 'development' && readJson(folder, 'package.json').scripts['build:server'];
  if (hasServer) run(folder, 'npm', 'run', 'build:server');
  renameSync(join(folder, 'dist'), outcome);

  const server = await serve(join(outcome, 'client'));
  after(() => server.close());
  const html = watched(readFileSync(join(outcome, 'client/index.html'), 'utf8'));
  server.pages.set('/index.html', { body: html });
  if (hasServer) {
    const { render } = await import(pathToFileURL(join(outcome, 'server/server.js')));
    // Module scripts wait for the parser, so this one sees the server's own nodes.
    const remember = `<script>window.rendered = [...document.querySelectorAll('#app *')]</script>`;
    const markup = await render();
    const body = html.replace(`${TARGET}</div>`, () => `${TARGET}${markup}</div>${remember}`);
    server.pages.set('/server.html', { body });
    server.pages.set('/wrong.html', { body: body.replace(/<section class="album">.*<\/section>/s, '') });
  }
  return { name, mode, hasServer, origin: server.origin };
}

const sites = [];
for (const name of APPS) for (const mode of ['production', 'development']) sites.push(await start(name, mode));

it('locks each app without naming a registry', () => {
  for (const name of APPS) {
    const { packages } = readJson('demo/frameworks', name, 'package-lock.json');
    assert.deepEqual(
      Object.values(packages).flatMap(({ resolved }) => resolved ?? []),
      ['file:../../..'],
    );
  }
});

inEachBrowser('The apps', (browser) => {
  const texts = (selector) =>
    browser.evaluate(
      (selector) => [...document.querySelectorAll(selector)].map((each) => each.alt || each.textContent.trim()),
      selector,
    );
  const expectTexts = (selector, expected) => eventually(async () => assert.deepEqual(await texts(selector), expected));

  async function clickAt(x, y) {
    await browser.mouseMove(x, y);
    await browser.mouseDown();
    await browser.mouseUp();
  }

  async function click(text) {
    const { left, top, width, height } = await eventually(() =>
      browser.evaluate(
        (text) =>
          [...document.querySelectorAll('button, label')]
            .find((each) => each.textContent.trim() === text)
            .getBoundingClientRect()
            .toJSON(),
        text,
      ),
    );
    await clickAt(left + width / 2, top + height / 2);
  }

  /** A colour picker is the system's own window, which no driver reaches. */
  function pickColor(color) {
    return browser.evaluate((color) => {
      const input = document.querySelector('[type=color]');
      // React ignores a value that is set through the element's own property.
      Reflect.set(HTMLInputElement.prototype, 'value', color, input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }, color);
  }

  /** Waits until the named postcard fills the carousel, and the app has heard so. */
  async function expectPostcard(name, position) {
    await eventually(async () => {
      const shown = await browser.evaluate(() => {
        const { left } = document.querySelector('xl-carousel').getBoundingClientRect();
        const slides = [...document.querySelectorAll('xl-slide')];
        return slides.find((slide) => Math.abs(slide.getBoundingClientRect().left - left) < 2)?.textContent.trim();
      });
      assert.deepEqual([shown, ...(await texts('.album output'))], [name, `Postcard ${position}`]);
    });
  }

  async function open(url) {
    await browser.open(url);
    await browser.mouseMove(1, 1);
    await eventually(async () =>
      assert.ok(await browser.evaluate(() => document.querySelector('xl-carousel').hasUpdated)),
    );
  }

  /** One visit that uses every binding. */
  async function tour(url, step) {
    await open(url);

    await step('bound numbers set the travel, in a wrapper component too, and events reach the app', async () => {
      await pointAt(browser, 'xl-stack', 0.5);
      await expectTravel(browser, 'x-layer', [0, -6, -12, -18, -24]);
      await expectTravel(browser, '.title > p-layer', [10]);
      await expectTexts('.valley output', ['Still at 50%']);
      const { right, top, height } = await boxOf(browser, '[type=range]');
      await clickAt(right - 2, top + height / 2);
      await pointAt(browser, 'xl-stack', 0.5);
      await expectTravel(browser, 'x-layer', [0, -10, -20, -30, -40]);
    });

    await step('a bare attribute takes effect', async () => {
      // A bare shadow reaches 20px, and is blurred by 0.7 of that.
      await eventually(async () =>
        assert.match(
          await browser.evaluate(() => getComputedStyle(document.querySelector('p-layer')).filter),
          /^drop-shadow\(.* 14px\)$/,
        ),
      );
    });

    await step('keyed layers are added and reordered', async () => {
      await click('Add balloons');
      await expectTexts('x-layer img', ['Sky', 'Balloons', 'Peaks', 'Lake', 'Shore', 'Pines']);
      await browser.evaluate(() => void (window.balloons = document.querySelector('[alt=Balloons]').parentNode));
      await click('Move balloons');
      await expectTexts('x-layer img', ['Sky', 'Peaks', 'Balloons', 'Lake', 'Shore', 'Pines']);
      assert.ok(await browser.evaluate(() => window.balloons === document.querySelectorAll('x-layer')[2]));
      await pointAt(browser, 'xl-stack', -0.5);
      await expectTravel(browser, 'x-layer', [0, 10, 20, 30, 40, 50]);
    });

    await step('a bound style leaves a layer its pose, held or moving', async () => {
      const expectColor = (color) =>
        eventually(async () =>
          assert.equal(await browser.evaluate(() => getComputedStyle(document.querySelector('h2')).color), color),
        );
      await expectTexts('.valley output', ['Still at -50%']);
      await pickColor('#ff0000');
      await expectColor('rgb(255, 0, 0)');
      await expectTravel(browser, 'p-layer', [-10]);
      await pointAt(browser, 'xl-stack', 0.5);
      await pickColor('#00ff00');
      await expectColor('rgb(0, 255, 0)');
      await expectTravel(browser, 'p-layer', [10]);
    });

    await step('a bound false turns off what is on by default', async () => {
      await click('Scenery follows the pointer');
      await click('Returns to rest');
      await pointAt(browser, 'xl-stack', -0.5);
      await expectTexts('.valley output', ['Still at -50%']);
      await expectTravel(browser, 'x-layer', [0, 0, 0, 0, 0, 0]);
      await browser.mouseMove(1, 1);
      await frames(browser, 10);
      await expectTexts('.valley output', ['Still at -50%']);
      await expectTravel(browser, 'p-layer', [-10]);
    });

    await step('keyed slides are added and reordered, with the index bound both ways', async () => {
      await expectPostcard('Night drive', '1 of 2');
      const next = await browser.evaluate(() =>
        document.querySelector('xl-carousel').shadowRoot.querySelector('[part~=next]').getBoundingClientRect().toJSON(),
      );
      await clickAt(next.left + next.width / 2, next.top + next.height / 2);
      await expectPostcard('Open water', '2 of 2');
      await click('Add a postcard');
      await expectPostcard('Far orbit', '3 of 3');
      await click('Reverse');
      await expectTexts('xl-slide', ['Far orbit', 'Open water', 'Night drive']);
      await expectPostcard('Far orbit', '1 of 3');
    });

    await step('unmounting mid-animation stops the frames, and mounting again works', async () => {
      await browser.evaluate(() => {
        const hide = () => {
          document.querySelector('xl-carousel').next();
          document.querySelector('header button').click();
        };
        document.querySelector('xl-stack').addEventListener('xl-move', hide, { once: true });
      });
      await pointAt(browser, 'xl-stack', 0.9);
      await expectTexts('section', []);
      await frames(browser, 5);
      const requests = await browser.evaluate(async () => {
        const request = window.requestAnimationFrame;
        let count = 0;
        window.requestAnimationFrame = (callback) => (count++, request(callback));
        for (let frame = 0; frame < 5; frame++) await new Promise(request);
        window.requestAnimationFrame = request;
        return count;
      });
      assert.equal(requests, 0);
      await click('Show');
      await expectPostcard('Night drive', '1 of 2');
      await pointAt(browser, 'xl-stack', 0.5);
      await expectTravel(browser, 'x-layer', [0, -6, -12, -18, -24]);
    });

    await step('the console has no error or warning', async () => assert.deepEqual(await problemsIn(browser), []));
  }

  for (const { name, mode, hasServer, origin } of sites) {
    if (mode === 'production' || !hasServer) {
      it(`${name}, built for ${mode}`, (t) => tour(origin, t.test.bind(t)));
      continue;
    }
    it(`${name}, rendered on a server`, (t) => tour(`${origin}/server.html`, t.test.bind(t)));

    it(`${name} hydrates the server's nodes, and would report a mismatch`, async () => {
      await open(`${origin}/server.html`);
      await pointAt(browser, 'xl-stack', 0.5);
      await expectTexts('.valley output', ['Still at 50%']);
      const kept = await browser.evaluate(() => window.rendered.filter((node) => node.isConnected).length);
      assert.equal(kept, await browser.evaluate(() => document.querySelectorAll('#app *').length));
      assert.deepEqual(await problemsIn(browser), []);

      await open(`${origin}/wrong.html`);
      assert.match((await problemsIn(browser)).join(), /hydrat/i);
    });
  }
});
