// xl-stack/react in React 18 and 19, in development builds, since production ones keep most complaints to themselves.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, it } from 'node:test';
import { plainPng } from '../playground/user.mjs';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';
import { boxOf, clickOn, expectTravel, frames, pointAt, problemsIn, watched } from './pages.mjs';
import { attempt, elements, filesInManual, project, run, tarball, writeFiles } from './projects.mjs';
import { slopingMap } from './samples.mjs';

const VITE = resolve('node_modules/.bin/vite');
const TSC = resolve('node_modules/.bin/tsc');

const FILES = {
  ...filesInManual('React'),
  'App.tsx': readFileSync('test/package/react/App.tsx'),
  'server.tsx': `import { renderToString } from 'react-dom/server';
    import { App } from './App';
    console.log(renderToString(<App />));`,
  // Hydration waits for the test, so that the elements have been running for a while.
  'client.tsx': `import { createRoot, hydrateRoot } from 'react-dom/client';
    import { App } from './App';
    import { Planet } from './Planet';
    addEventListener('xl-load', () => (window.hasLoaded = true));
    window.hydrate = () => void hydrateRoot(app, <App />);
    window.render = () => createRoot(app).render(<App />);
    window.renderManual = () => createRoot(app).render(<Planet travel={40} />);`,
  'index.html':
    '<!doctype html><html><head><script type="module" src="client.tsx"></script></head><div id="app"></div>',
};

async function start(version) {
  const packages = ['react', 'react-dom', '@types/react'].map((name) => `${name}@${version}`);
  const folder = project(`react-${version}`, tarball, ...packages);
  writeFiles(folder, FILES);
  run(folder, 'env', 'NODE_ENV=development', VITE, 'build');
  run(folder, VITE, 'build', '--ssr', 'server.tsx', '--outDir', 'server');
  // This has whatever the server warned of, too.
  const markup = run(folder, process.execPath, 'server/server.js').trim();

  const server = await serve(join(folder, 'dist'));
  after(() => server.close());
  const html = watched(readFileSync(join(folder, 'dist/index.html'), 'utf8'));
  server.pages.set('/index.html', { body: html });
  server.pages.set('/server.html', { body: html.replace('<div id="app">', (start) => start + markup) });
  server.pages.set('/map.png', { body: slopingMap() });
  server.pages.set('/flat.png', { body: plainPng(60, 40, [128, 128, 128]) });
  server.pages.set('/planet.svg', { body: readFileSync('demo/public/art/planet.svg') });
  return { version, folder, markup, server };
}

const apps = [await start(18), await start(19)];

const WRONG_PROPS = [
  '<XLayer xOffset={true} />',
  '<XLayer xRotation="10px" />',
  '<XLayer drive={{ rotateY: { wind: 1 } }} />',
  '<XlStack preset="steep" />',
  '<XlStack speed={2} />',
  '<XlStack onMove={(event) => event.index} />',
  '<XlCarousel onSlideChange={(event) => event.pose} />',
];

for (const { version, folder, markup } of apps) {
  it(`React ${version} renders settings as attributes on the server, and warns of nothing`, () => {
    assert.match(markup, /^(<link [^>]*>)?<section>.*<\/xl-extrude>$/);
    for (const attribute of [
      'class="framed"',
      'x-offset="80"',
      'offset="0 2%"',
      'enable3d="false"',
      'shares-pointer="false"',
      'navigation=""',
      'focus="0.25"',
      'drive="translateX: x * -40; translateX: stops(y, -1 -3px, 0 0, 1 3px)"',
    ]) {
      assert.ok(markup.includes(` ${attribute}`), attribute);
    }
    assert.doesNotMatch(markup, / (hidden|builder|on\w+)=/i);
  });

  const resolution = version === 18 ? ['node', '--ignoreDeprecations', '6.0'] : ['bundler'];
  it(`React ${version}’s types refuse each wrong prop and nothing else, under ${resolution[0]} resolution`, () => {
    const names = elements.map(({ name }) => name);
    const lines = [...WRONG_PROPS, ...names.map((name) => `<${name} id="a" className="b" slot="c" />`)];
    const imports = `import { ${names} } from 'xl-stack/react'; import 'xl-stack/xl-stack.css';`;
    writeFiles(folder, { 'Cases.tsx': `${imports} export default <>\n${lines.join('\n')}\n</>;` });
    const options = ['--noEmit', '--strict', '--skipDefaultLibCheck', '--jsx', 'react-jsx', '--module', 'esnext'];
    const files = ['Cases.tsx', 'App.tsx', 'Planet.tsx'];
    const { output } = attempt(folder, TSC, ...options, '--moduleResolution', ...resolution, ...files);
    const refused = [...output.matchAll(/^(\S+)\((\d+),\d+\): error/gm)].map(([, file, number]) =>
      file === 'Cases.tsx' ? lines[number - 2] : file,
    );
    assert.deepEqual(refused, WRONG_PROPS, output);
  });
}

it('bundles only the elements of the components that an app imports', () => {
  const { folder } = apps[1];
  function tagsBundledFor(name) {
    writeFiles(folder, { 'one.js': `export { ${name} } from 'xl-stack/react';` });
    writeFiles(folder, {
      'one.config.js': `export default { build: { outDir: 'one', lib: { entry: 'one.js', formats: ['iife'], name: 'one', fileName: 'one' } } };`,
    });
    run(folder, VITE, 'build', '--config', 'one.config.js');
    const code = readFileSync(join(folder, 'one/one.iife.js'), 'utf8');
    return ['accelerax-layer', 'xl-carousel', 'xl-photo', 'xl-scene', 'xl-material'].filter((tag) =>
      new RegExp(`\\(["'\`]${tag}["'\`],`).test(code),
    );
  }
  assert.deepEqual(tagsBundledFor('XLayer'), ['accelerax-layer']);
  assert.deepEqual(tagsBundledFor('XlCarousel'), ['xl-carousel']);
  assert.deepEqual(tagsBundledFor('XlScrollEffects'), []);
});

it('warns when a server component imports an entry, in development only', () => {
  const script = `import { XlStack } from 'xl-stack'; console.log(typeof XlStack);`;
  const node = [process.execPath, '--conditions=react-server', '--input-type=module', '-e', script];
  const outputIn = (mode) => run(apps[1].folder, 'env', `NODE_ENV=${mode}`, ...node);
  assert.match(outputIn('development'), /^function\n.*"xl-stack" was imported in a server component.*xl-stack\/react/);
  assert.equal(outputIn('production'), 'function\n');
});

inEachBrowser('The React components', (browser) => {
  const expectText = (selector, expected) =>
    eventually(async () =>
      assert.equal(
        await browser.evaluate((selector) => document.querySelector(selector).textContent, selector),
        expected,
      ),
    );

  async function expectSlide(name, index) {
    await eventually(async () => {
      const shown = await browser.evaluate(() => {
        const carousel = document.querySelector('#carousel');
        const isInView = (slide) =>
          Math.abs(slide.getBoundingClientRect().left - carousel.getBoundingClientRect().left) < 2;
        return [[...carousel.children].find(isInView)?.textContent, carousel.index];
      });
      assert.deepEqual(shown, [name, index]);
    });
    await expectText('#index', `${index}`);
  }

  async function hydrateLate({ origin }) {
    await browser.open(`${origin}/server.html`);
    await eventually(async () => assert.ok(await browser.evaluate(() => window.hasLoaded)));
    for (const x of [0.2, 0.3]) await pointAt(browser, '#stack', x);
    await expectTravel(browser, '#stack > *', [24, -12]);
    await browser.evaluate(() => window.hydrate());
  }

  async function renderInBrowser({ origin }) {
    await browser.open(`${origin}/`);
    await browser.evaluate(() => window.render());
  }

  for (const { version, server } of apps) {
    for (const [mode, open] of Object.entries({ hydrated: hydrateLate, 'rendered in the browser': renderInBrowser })) {
      it(`work in React ${version}, ${mode}`, async (t) => {
        await open(server);
        await eventually(async () => assert.ok(await browser.evaluate(() => document.body.matches('.hydrated'))));

        await t.test('numbers, an object drive and a handler work, and follow a change', async () => {
          for (const x of [0.4, 0.5]) await pointAt(browser, '#stack', x);
          await expectTravel(browser, '#stack > *', [40, -20]);
          await expectText('#x', '0.5');
          await clickOn(browser, '#retune');
          await pointAt(browser, '#stack', 0.5);
          await expectTravel(browser, '#stack > *', [0, 10]);
        });

        await t.test('false turns off what is on by default', async () => {
          await pointAt(browser, '#unshared', 0.5);
          await expectTravel(browser, '#unshared > *', [0, 40]);
        });

        await t.test('a load is heard once, and `focus` stays a method', async () => {
          await expectText('#loads', '1');
          await clickOn(browser, '#refocus');
          const focus = () => [
            document.querySelector('xl-photo').focusPlane,
            typeof document.querySelector('xl-photo').focus,
          ];
          await eventually(async () => assert.deepEqual(await browser.evaluate(focus), [0.75, 'function']));
          await expectText('#loads', '1');
        });

        await t.test('a function is set as a property', async () => {
          const built = () => document.querySelector('xl-extrude').shadowRoot.querySelectorAll('i').length;
          await eventually(async () => assert.equal(await browser.evaluate(built), 3));
        });

        await t.test(
          'the index ignores a nested carousel, holds when a slide is prepended, and follows a turn',
          async () => {
            await browser.evaluate(
              () =>
                new Promise((resolve) => {
                  addEventListener('xl-slide-change', () => resolve(), { once: true });
                  document.querySelector('#nested').next();
                }),
            );
            await frames(browser, 3);
            await expectSlide('One', 0);
            await clickOn(browser, '#prepend');
            await expectSlide('Zero', 0);
            await browser.evaluate(() => document.querySelector('#carousel').next());
            await expectSlide('One', 1);
          },
        );

        await t.test('a ref is the element', async () => {
          await clickOn(browser, '#hide');
          await eventually(async () => assert.equal((await boxOf(browser, '#stack')).width, 0));
        });

        await t.test('the console has no error or warning', async () =>
          assert.deepEqual(await problemsIn(browser), []),
        );
      });
    }

    it(`log the pose in the manual’s example, in React ${version}`, async () => {
      await browser.open(`${server.origin}/`);
      await browser.evaluate(() => {
        console.log = (value) => (window.logged = value);
        window.renderManual();
      });
      await eventually(async () => {
        for (const x of [0.4, 0.5]) await pointAt(browser, 'xl-stack', x);
        assert.equal(await browser.evaluate(() => window.logged.toFixed(1)), '0.5');
      });
      await expectTravel(browser, 'p-layer', [20]);
    });
  }
});
