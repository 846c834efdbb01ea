// Next's App Router with Tailwind 4, with no file but its starter's and those that docs/frameworks.md prints.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';
import { boxOf, expectScrollEffects, expectTravel, layoutShifts, pointAt, problemsIn, watched } from './pages.mjs';
import { copySources, env, filesInManual, install, run, scratch, tarball, writeFiles } from './projects.mjs';

const folder = join(scratch, 'next');
copySources('test/package/next', folder);
install(folder, tarball);
writeFiles(folder, {
  ...filesInManual('Next'),
  'public/planet.svg': readFileSync('demo/public/art/planet.svg'),
  'public/sky.jpg': readFileSync('demo/public/photos/toadstools.jpg'),
});
run(folder, 'npx', 'next', 'build');

async function startNext() {
  const command = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const next = spawn(process.execPath, command, { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  next.stdout.on('data', (text) => (output += text));
  return { next, origin: await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0], 60000) };
}

/** Copies the page and all that it names from Next's server to ours, which can add a watcher to it. */
async function mirrorSite() {
  const { next, origin } = await startNext();
  const server = await serve(join(folder, 'public'));
  try {
    const html = await eventually(async () => (await fetch(origin)).text(), 60000);
    const paths = new Set(html.match(/\/_next\/static\/[\w./~-]+/g));
    for (const path of [...paths, '/_next/image?url=%2Fsky.jpg&w=1080&q=75']) {
      const body = Buffer.from(await (await fetch(origin + path)).arrayBuffer());
      server.pages.set(path.split('?')[0], { body });
    }
    server.pages.set('/index.html', { body: watched(html) });
    server.pages.set('/unscripted.html', { body: html.replace(/<script[^]*?<\/script>/g, '') });
    return { server, html };
  } finally {
    next.kill();
  }
}

const { server, html } = await mirrorSite();
after(() => server.close());

it('Next sends the tags, their settings and their content from a server component', () => {
  assert.match(html, /<xl-stack class="h-72"><x-layer x-offset="-20" cover=""><img /);
  assert.match(html, /<xl-carousel [^>]*navigation=""[^>]*><xl-slide>Moon</);
});

it('Next bundles only the elements that the page imports', () => {
  const scripts = [...server.pages].filter(([path]) => path.endsWith('.js')).map(([, { body }]) => body);
  const signs = ['slides-per-view', 'data-xl-reveal', 'webgl2', 'pixelScale', 'rotation-x'];
  assert.deepEqual(
    signs.filter((sign) => scripts.some((script) => script.includes(sign))),
    ['slides-per-view', 'data-xl-reveal'],
  );
});

inEachBrowser('Next, as the manual says', (browser) => {
  async function layout() {
    const boxes = [];
    for (const selector of ['xl-stack', '[alt=Planet]', 'xl-carousel', 'xl-slide', 'output', 'h1']) {
      const { x, y, width, height } = await boxOf(browser, selector);
      boxes.push([selector, ...[x, y, width, height].map(Math.round)]);
    }
    return boxes;
  }

  async function open() {
    await browser.open(`${server.origin}/`);
    await browser.mouseMove(2, 690);
    await eventually(async () =>
      assert.ok(await browser.evaluate(() => document.querySelector('xl-carousel').hasUpdated)),
    );
  }

  it('comes to life with no layout shift', async () => {
    await browser.open(`${server.origin}/unscripted.html`);
    const fromServer = await layout();
    assert.equal(fromServer[0][4], 288, 'Tailwind’s h-72 sets the height');
    const sky = await boxOf(browser, '[cover] img');
    assert.deepEqual([sky.width, sky.height], fromServer[0].slice(3));

    await open();
    await eventually(async () => assert.deepEqual(await layout(), fromServer));
    if (isChromium(browser.name)) assert.deepEqual(await layoutShifts(browser), []);
    // Next warns of a `fill` image whose parent is static.
    assert.equal(
      await browser.evaluate(() => getComputedStyle(document.querySelector('[cover]')).position),
      'relative',
    );
  });

  it('moves, hears events and scrolls on first load, with no warning', async () => {
    await open();
    for (const x of [0.4, 0.5]) await pointAt(browser, 'xl-stack', x);
    await expectTravel(browser, 'x-layer', [-10, 20]);

    const next = await browser.evaluate(() =>
      document.querySelector('xl-carousel').shadowRoot.querySelector('[part~=next]').getBoundingClientRect().toJSON(),
    );
    await browser.mouseMove(Math.round(next.left + next.width / 2), Math.round(next.top + next.height / 2));
    await browser.mouseDown();
    await browser.mouseUp();
    await eventually(async () =>
      assert.equal(await browser.evaluate(() => document.querySelector('output').value), 'Mars'),
    );

    await expectScrollEffects(browser);
    assert.deepEqual(await problemsIn(browser), []);
  });
});
