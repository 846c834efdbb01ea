import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { unzipSync } from 'fflate';
import { eventually, inEachBrowser } from '../support/e2e.mjs';
import { assertNear, dragPhone, layerShifts, useSite } from '../support/site.mjs';

const site = useSite();
const PHONE_WIDTH_PX = 390;

/** Runs before a page's own scripts, since WebKit's driver has no console. */
function recordProblems() {
  window.problems = [];
  for (const level of ['warn', 'error']) console[level] = (...parts) => window.problems.push(parts.join(' '));
  const record = ({ message, reason, target }) => window.problems.push(`${message ?? reason ?? target.outerHTML}`);
  addEventListener('error', record, true);
  addEventListener('unhandledrejection', record);
  window.pendingFetches = 0;
  const { fetch } = window;
  window.fetch = (...args) => (window.pendingFetches++, fetch(...args).finally(() => window.pendingFetches--));
}

/** Scrolls through the framed page, so that what loads lazily does, and returns the most it ever overflowed by. */
async function visitEverything() {
  const view = document.querySelector('iframe').contentWindow;
  const root = view.document.documentElement;
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  let overflowPx = 0;
  for (let top = 0; top < root.scrollHeight; top += view.innerHeight) {
    view.scrollTo({ top, behavior: 'instant' });
    do await frame().then(frame);
    while (view.pendingFetches > 0);
    overflowPx = Math.max(overflowPx, root.scrollWidth - root.clientWidth);
  }
  return overflowPx;
}

it('offers the built scripts and the plugin as downloads', () => {
  const download = (name) => readFileSync(`demo/dist/downloads/${name}`);
  for (const path of ['cdn/xl-stack.js', 'cdn/xl-all.js', 'xl-stack.css']) {
    assert.ok(download(path.replace('cdn/', '')).equals(readFileSync(`dist/${path}`)), path);
  }
  const plugin = unzipSync(download('xl-stack-wordpress.zip'));
  assert.ok(Object.keys(plugin).some((path) => path.endsWith('.php')));
  const loader = unzipSync(download('xl.zip'));
  for (const path of ['xl.js', ...readdirSync('dist/cdn/chunks').map((name) => `chunks/${name}`)]) {
    assert.ok(readFileSync(`dist/cdn/${path}`).equals(loader[`xl/${path}`]), path);
  }
});

/** The links and pictures of a page that lead to no file of the site, or to no such place in one. */
function deadEnds(addresses) {
  return addresses.filter((address) => {
    const { origin, pathname, hash } = new URL(address);
    if (origin !== site.server.origin) return false;
    const path = join('demo', pathname);
    const isToHeading = hash && pathname.includes('/manual/');
    return !existsSync(path) || (isToHeading && !readFileSync(path, 'utf8').includes(`id="${hash.slice(1)}"`));
  });
}

it('has the whole manual, with links that lead somewhere', () => {
  const pages = readdirSync('demo/dist/manual').filter((name) => name.endsWith('.html'));
  assert.equal(pages.length, readdirSync('docs').filter((name) => name.endsWith('.md')).length + 1);
  const addresses = pages.flatMap((name) =>
    [...readFileSync(`demo/dist/manual/${name}`, 'utf8').matchAll(/<(?:a|img|link) [^>]*?(?:href|src)="([^"]+)"/g)].map(
      ([, address]) => new URL(address, site.url(`manual/${name}`)).href,
    ),
  );
  assert.ok(addresses.includes(site.url('manual/stack.html#values')));
  assert.deepEqual(deadEnds(addresses), []);
});

inEachBrowser('the demo site', (browser) => {
  for (const name of readdirSync('demo').filter((file) => file.endsWith('.html'))) {
    it(`${name} loads cleanly and fits a phone`, async () => {
      const built = readFileSync(`demo/dist/${name}`, 'utf8');
      const { pages, origin } = site.server;
      pages.set(`/dist/${name}`, {
        body: built.replace('<head>', () => `<head><script>(${recordProblems})()</script>`),
      });
      // A frame, because WebKit's window cannot be made this narrow.
      const frame = `<iframe src="${site.url(name)}" width="${PHONE_WIDTH_PX}" height="660" style="border: 0"></iframe>`;
      pages.set('/phone.html', { body: `<!doctype html>${frame}` });

      // Where the driver hears them, add the browser's own messages and every kind of request.
      const heard = [];
      await browser.open('about:blank');
      const { page } = browser;
      page?.on('console', (message) => {
        // Chromium remarks on drawing WebGL without a GPU.
        if (/warn|error/.test(message.type()) && !/GL Driver Message/.test(message.text())) heard.push(message.text());
      });
      page?.on('requestfailed', (request) => heard.push(`${request.url()}: ${request.failure()?.errorText}`));
      page?.on('response', (response) => response.status() >= 400 && heard.push(`${response.url()}: not served`));
      await (page ? page.goto(`${origin}/phone.html`) : browser.open(`${origin}/phone.html`));

      await eventually(async () =>
        assert.ok(await browser.evaluate(() => !!frames[0].document.querySelector('nav a'))),
      );
      assert.equal(await browser.evaluate(visitEverything), 0, 'sideways overflow in px');
      assert.deepEqual([...heard, ...(await browser.evaluate(() => frames[0].problems))], []);
      assert.deepEqual(
        deadEnds(await browser.evaluate(() => [...frames[0].document.links].map(({ href }) => href))),
        [],
      );
    });
  }

  it('moves the hero when the on-screen phone is dragged', async () => {
    await browser.open(site.url('index.html'));
    const travel = await browser.evaluate(() => {
      const hero = document.querySelector('xl-stack');
      // Or the held tilt would become neutral after a second, perhaps before a busy machine had looked.
      hero.autocompensates = false;
      return [...hero.children].map((layer) => Number(layer.getAttribute('x-offset')));
    });
    const shifts = async () => (await layerShifts(browser)).map(([x]) => x);
    assert.ok(travel.some((px) => Math.abs(px) > 20));

    // 25 px is 15°, which is half of the default tilt range.
    await dragPhone(browser, -25, 0);
    await eventually(async () =>
      assertNear(
        await shifts(),
        travel.map((px) => -px / 2),
      ),
    );
    await browser.mouseUp();
    await browser.mouseMove(500, 5);
    await eventually(async () =>
      assertNear(
        await shifts(),
        travel.map(() => 0),
      ),
    );
  });
});
